// Seed head
// Points from vector-array, turned by an easycam, as a hologram. Drag to look around it.
const V = VectorArray;
let seeds;

function setup() {
  createCanvas(420, 560, WEBGL);
  createEasyCam({ distance: 800 });
  // Naming a device skips the search for a real one. Leave it out if you have a display.
  holoplay.hologram({ device: "portrait", views: 10, cone: 25 });

  seeds = buildGeometry(() => {
    noStroke();
    for (const direction of V.pointCloud_Fibonacci(150)) {
      const [azimuth, altitude] = V.toSphericalCoordinates(direction);
      push();
      rotateZ(azimuth);
      rotateY(-altitude);
      rotateZ(-HALF_PI);
      fill(lerpColor(color("#f2643f"), color("#ffd98a"), (direction[1] + 1) / 2));
      translate(0, 85, 0);
      cylinder(1, 130, 3, 1);
      translate(0, 72, 0);
      cone(13, -22, 6, 1);
      pop();
    }
    fill("#7a4a2a");
    sphere(30, 12, 8);
    fill("#6f8f4e");
    translate(0, 210, 0);
    cylinder(5, 400, 8, 1);
  });
}

function draw() {
  background("#151a33");
  ambientLight(170);
  directionalLight(160, 150, 140, 0.4, 0.6, -0.7);
  noStroke();
  translate(0, -50, 0);
  model(seeds);
}
