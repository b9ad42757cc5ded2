// An eight-band model of reflectance, fitted by scripts/fit-spectra.ts. White is flat in it, and
// an unmixed colour comes back as it went in.

/** The reflectance in each band of linear red, of green and of blue. */
export const RGB_TO_BANDS = [
  [0.008917, 0.027784, 0.008946, 0.004819, 0.019802, 0.871521, 0.968853, 0.263984],
  [0.033711, 0.015068, 0.510356, 0.963959, 0.964588, 0.111437, 0.021611, 0.72446],
  [0.957372, 0.957148, 0.480698, 0.031222, 0.01561, 0.017042, 0.009537, 0.011556],
];

/** What each band adds to linear red, to green and to blue. */
export const BANDS_TO_RGB = [
  [0.127413, -0.072507, -0.123601, -0.450252, 0.216369, 0.600534, 0.413074, 0.28897],
  [-0.022837, -0.057079, 0.104669, 0.701742, 0.227584, 0.018614, -0.043223, 0.07053],
  [0.384337, 0.602113, 0.120126, -0.027851, -0.041655, -0.012629, -0.003991, -0.020451],
];

/** Added to every linear channel, since a perfect black would absorb without limit. */
export const BLACK_FLOOR = 1e-5;
