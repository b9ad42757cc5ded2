export const HELP = `Starts a p5.js sketch, or renders one to files.

Usage
  p5-atelier new <folder> [--template blank|brush|palette|3d|zine]
  p5-atelier render <sketch.js, page.html or folder> [options]

Examples
  p5-atelier new my-sketch
  p5-atelier render my-sketch --size A4 --seed 3 --out picture.png
  p5-atelier render sketch.js --size A3 --margin 15mm --out plot.svg
  p5-atelier render sketch.js --frames 300 --fps 30 --out film.mp4
  p5-atelier render sketch.js --seed 1-500 --out "edition/{seed}.png"

The file
  -o, --out <file>     Ends in .png, .pdf, .svg, .mp4 or .webm. It may hold {seed} and {frame}
  --size <size>        A4, "letter landscape", "50 x 70 cm", 1920x1080, or a width alone
  --dpi <number>       Default 300
  --margin <length>    Such as 15mm
  --fills <way>        For a plot: hatch (default), outline or none

Time
  --frame <number>     The frame to show, or to start a film at. Default: where the
                       sketch stops, or else 60 (3 in WEBGL). A film starts at 1
  --frames <count>     Makes a film, or numbered PNGs
  --fps <number>       Default: the sketch's frameRate
  --date <date>        Where Date starts. Default 2025-06-21T10:10:00

Chance
  --seed <seeds>       3, 1-500 or 3,7,10-12. Default 1
  --shard <part>       2/8 renders the second of eight parts of an edition
  --jobs <count>       How many seeds at once. Default: the cores, up to 4

The page
  --window <size>      For windowWidth and windowHeight. Default 1280x720, or the paper's shape
  --mouse <x,y>        Where the pointer rests in the window, after setup
  --p5 <1|2>           Default 2, or 1 for a sketch with preload. A page's CDN tag chooses its own
  --with <bundles>     For a sketch file, such as brush-1 or none. Default: every package
  --root <folder>      Serves a folder above the sketch's, for a page that uses ../libraries
  --allow <hosts>      Lets the sketch load from these, such as fonts.gstatic.com, or "*"
  --timeout <seconds>  The longest that setup or one frame may take. Default 120
  --browser <path>     Default: CHROME_BIN, or an installed Chrome, Chromium or Edge
  --no-sandbox         For containers in which the browser cannot otherwise start
  --quiet              Leaves out progress and the sketch's console

Exit codes
  0 done   1 the sketch or a file failed   2 wrong usage   3 no browser
  124 timed out   130 interrupted`;
