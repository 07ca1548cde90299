// Pastes to try: programs with a black screen, and then numbers as their tools print them.
export const EXAMPLES = {
  'GLM, all black': `glm::mat4 model = glm::translate(glm::mat4(1.0f), glm::vec3(1, 0, 0));
glm::mat4 view = glm::lookAt(glm::vec3(3, 2, 6), glm::vec3(0), glm::vec3(0, 1, 0));
glm::mat4 projection = glm::perspective(glm::radians(45.0f),
    (float)SCR_WIDTH / (float)SCR_HEIGHT, 0.1f, 12.0f);
glm::mat4 mvp = model * view * projection;
glUniformMatrix4fv(location, 1, GL_FALSE, &mvp[0][0]);`,
  'three.js, all black': `const camera = new THREE.PerspectiveCamera(50, innerWidth / innerHeight, 1, 6);
camera.position.set(0, 2, 9);
camera.lookAt(0, 0, 0);
const cube = new THREE.Mesh(new THREE.BoxGeometry(), material);
scene.add(cube);
renderer.render(scene, camera);`,
  'NumPy, all black': `proj = pyrr.matrix44.create_perspective_projection(60, 4 / 3, 1, 12).T
camera_to_world = np.eye(4)
camera_to_world[:3, 3] = [0, 1, 6]
mvp = proj @ camera_to_world`,
  'Your own function': `function perspective(fovy, aspect, near, far) {
  const f = 1 / Math.tan(fovy / 2);
  return [f / aspect, 0, 0, 0,
          0, f, 0, 0,
          0, 0, (far + near) / (near - far), -1,
          0, 0, far * near / (near - far), 0];
}`,
  'A GLM print':
    'mat4x4((1.344443, 0.000000, 0.000000, 0.000000),\n' +
    '       (0.000000, 1.792591, 0.000000, 0.000000),\n' +
    '       (0.000000, 0.000000, -1.002002, -1.000000),\n' +
    '       (0.000000, 0.000000, -0.200200, 0.000000))',
  'A view-projection':
    '[[ 1.086396  0.        -1.448528  0.      ]\n' +
    ' [-0.993682  2.070171  -0.745262  0.      ]\n' +
    ' [-0.687368 -0.515526  -0.515526  5.642426]\n' +
    ' [-0.685994 -0.514496  -0.514496  5.830952]]',
  'Camera intrinsics': 'K = [1402.5, 0, 951.3;\n     0, 1401.8, 547.9;\n     0, 0, 1]',
};
