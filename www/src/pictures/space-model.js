// A scene as lit surfaces, tubes and balls of three.js.

/** @import { Scene } from "./geometry/scene.js" */
/** @import { Mesh as Triangles } from "./geometry/surface.js" */
/** @import { Camera } from "./space-axes.js" */
import {
  AmbientLight,
  BufferAttribute,
  BufferGeometry,
  Color,
  CylinderGeometry,
  DirectionalLight,
  DoubleSide,
  GreaterDepth,
  InstancedMesh,
  Mesh,
  MeshPhongMaterial,
  Object3D,
  OrthographicCamera,
  SphereGeometry,
  SRGBColorSpace,
  Vector3,
  Scene as World,
} from "three";

/** Radii, in a box of side 2. */
const RADIUS = { curve: 0.014, point: 0.042, speck: 0.02 };
/** Surfaces take the hue of the theme at this lightness or more, which leaves room for shading on any background. */
const LIGHTNESS = 0.65;

/** Darkens a surface along a net of coordinate planes, which shows its shape where the light does not. */
const NET = `
  vec3 cell = vPlace * 5.0 + 0.5;
  vec3 pixels = abs(fract(cell) - 0.5) / max(fwidth(cell), 1e-9) + step(fwidth(cell), vec3(1e-4)) * 9.0;
  diffuseColor.rgb *= mix(0.72, 1.0, min(1.0, min(pixels.x, min(pixels.y, pixels.z))));`;

// All plots share the materials, so that their shaders are compiled once.
const skin = new MeshPhongMaterial({
  side: DoubleSide,
  shininess: 50,
  specular: 0x303030,
  forceSinglePass: true,
});
skin.onBeforeCompile = (shader) => {
  shader.vertexShader = `varying vec3 vPlace;\n${shader.vertexShader}`.replace(
    "#include <begin_vertex>",
    "$&\nvPlace = position;",
  );
  shader.fragmentShader = `varying vec3 vPlace;\n${shader.fragmentShader}`.replace(
    "#include <color_fragment>",
    `$&${NET}`,
  );
};
const cut = new MeshPhongMaterial({ side: DoubleSide, transparent: true, opacity: 0.6, depthWrite: false });
const [wire, bead] = [0, 1].map(() => new MeshPhongMaterial({ shininess: 60, specular: 0x404040 }));
/** For the parts of curves and points that lie behind a surface. */
const ghost = new MeshPhongMaterial({
  transparent: true,
  opacity: 0.35,
  depthFunc: GreaterDepth,
  depthWrite: false,
});

/** @param {Triangles} triangles @param {MeshPhongMaterial} material */
function sheet({ positions, normals }, material) {
  const geometry = new BufferGeometry();
  geometry.setAttribute("position", new BufferAttribute(new Float32Array(positions), 3));
  geometry.setAttribute("normal", new BufferAttribute(new Float32Array(normals), 3));
  return new Mesh(geometry, material);
}

/** @param {number[][][]} segments @param {MeshPhongMaterial} material */
function tubes(segments, material) {
  const mesh = new InstancedMesh(
    new CylinderGeometry(RADIUS.curve, RADIUS.curve, 1, 10, 1, true),
    material,
    segments.length,
  );
  const placed = new Object3D();
  for (const [k, segment] of segments.entries()) {
    const [a, b] = segment.map((point) => new Vector3(...point));
    placed.position.lerpVectors(a, b, 0.5);
    // A little overlap closes the gap on the outside of a bend.
    placed.scale.y = a.distanceTo(b) + 0.1 * RADIUS.curve;
    placed.quaternion.setFromUnitVectors(placed.up, b.sub(a).normalize());
    placed.updateMatrix();
    mesh.setMatrixAt(k, placed.matrix);
  }
  return mesh;
}

/** @param {number[][]} points @param {number} radius @param {MeshPhongMaterial} material */
function balls(points, radius, material) {
  const mesh = new InstancedMesh(new SphereGeometry(radius, 20, 14), material, points.length);
  const { matrix } = new Object3D();
  for (const [k, [x, y, z]] of points.entries()) mesh.setMatrixAt(k, matrix.makeTranslation(x, y, z));
  return mesh;
}

/**
 * @typedef {object} Look
 * @property {string} surface The colour of surfaces.
 * @property {string} curve
 * @property {string} point
 * @property {boolean} seeThrough
 */

/**
 * A scene on the graphics card, until it is disposed of.
 * @param {Scene} scene
 */
export function modelOf({ surfaces, cuts, segments, points, specks }) {
  const parts = [
    ...surfaces.map((triangles) => sheet(triangles, skin)),
    ...cuts.map((triangles) => sheet(triangles, cut)),
    ...(surfaces.length ? [tubes(segments, ghost), balls(points, RADIUS.point, ghost)] : []),
    tubes(segments, wire),
    balls(points, RADIUS.point, bead),
    balls(specks, RADIUS.speck, wire),
  ];
  const [key, rim] = [new DirectionalLight(0xffffff, 2), new DirectionalLight(0xffffff, 0.6)];
  const world = new World().add(new AmbientLight(0xffffff, 1.1), key, rim, ...parts);

  return {
    /**
     * Sets the lights and the shared materials, which hold until the next call for any model.
     * @param {Camera} camera
     * @param {Look} look
     * @returns {import("./space-renderer.js").Shot}
     */
    pose({ right, up, back, scale, size }, look) {
      const [x, y] = size.map((pixels) => pixels / 2 / scale);
      const eye = new OrthographicCamera(-x, x, y, -y, 1, 5);
      eye.position.fromArray(back).multiplyScalar(3);
      eye.up.fromArray(up);
      eye.lookAt(0, 0, 0);
      key.position.fromArray(back.map((b, i) => b + 0.8 * up[i] - 0.5 * right[i]));
      rim.position.fromArray(back.map((b, i) => 0.3 * b - 0.3 * up[i] + right[i]));
      const [transparent, opacity] = [look.seeThrough, look.seeThrough ? 0.45 : 1];
      if (skin.transparent !== transparent) skin.needsUpdate = true;
      skin.setValues({ transparent, opacity, depthWrite: !transparent });
      const { h, s, l } = new Color(look.surface).getHSL({ h: 0, s: 0, l: 0 }, SRGBColorSpace);
      for (const material of [skin, cut]) material.color.setHSL(h, s, Math.max(LIGHTNESS, l), SRGBColorSpace);
      for (const material of [wire, ghost]) material.color.set(look.curve);
      bead.color.set(look.point);
      return { world, eye, size };
    },

    dispose() {
      for (const mesh of parts) {
        mesh.geometry.dispose();
        if (mesh instanceof InstancedMesh) mesh.dispose();
      }
    },
  };
}
