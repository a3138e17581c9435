const SIDE_COLORS = {query: '#1f9fc4', target: '#f09a1a'};
const ELEMENT_COLORS = {N: '#2f45d6', O: '#e0302a', S: '#d8c820', P: '#b255c8', F: '#58b858', Cl: '#2f9e44', Br: '#96352b', I: '#74268f'};
const FIELD_OF_VIEW = 25;

/** The modules are text in this page. Each gets an address of its own, by which the next one imports it. */
async function loadThree() {
  const sources = JSON.parse(document.getElementById('modules').textContent);
  const address = source => URL.createObjectURL(new Blob([source], {type: 'text/javascript'}));
  const three = address(sources.three.replaceAll('./three.core.min.js', address(sources.core)));
  const controls = address(sources.controls.replace("from 'three'", `from '${three}'`));
  return {...await import(three), ...await import(controls)};
}

/** Carbons have the side's color. Each stick has two halves, in the colors of its ends. */
function ballsAndSticks(THREE, {positions, elements, sticks}, carbon) {
  const at = ball => new THREE.Vector3().fromArray(positions, 3 * ball);
  const color = ball => new THREE.Color(ELEMENT_COLORS[elements[ball]] ?? carbon);
  const radius = sticks.length === 0 ? 0.4 : at(sticks[0]).distanceTo(at(sticks[1])) / 10;
  const material = new THREE.MeshPhongMaterial({shininess: 50});
  const balls = new THREE.InstancedMesh(new THREE.SphereGeometry(radius * 1.25, 12, 8), material, elements.length);
  elements.forEach((_, ball) => {
    balls.setMatrixAt(ball, new THREE.Matrix4().setPosition(at(ball)));
    balls.setColorAt(ball, color(ball));
  });
  const halves = new THREE.InstancedMesh(new THREE.CylinderGeometry(radius, radius, 1, 10, 1, true), material, sticks.length);
  sticks.forEach((ball, i) => {
    const half = at(sticks[i ^ 1]).sub(at(ball)).divideScalar(2);
    const turn = new THREE.Quaternion().setFromUnitVectors(new THREE.Vector3(0, 1, 0), half.clone().normalize());
    halves.setMatrixAt(i, new THREE.Matrix4().compose(
      at(ball).addScaledVector(half, 0.5), turn, new THREE.Vector3(1, half.length(), 1)));
    halves.setColorAt(i, color(ball));
  });
  return new THREE.Group().add(balls, halves);
}

/** Draws on the canvas, and returns the function that shows a scene there. */
function stage(THREE, canvas) {
  const renderer = new THREE.WebGLRenderer({canvas, antialias: true, preserveDrawingBuffer: true});
  const camera = new THREE.PerspectiveCamera(FIELD_OF_VIEW);
  const lamp = new THREE.DirectionalLight('white', 2);
  lamp.position.set(1, 2, 3);
  camera.add(lamp, lamp.target);
  const world = new THREE.Scene().add(camera, new THREE.AmbientLight('white', 1.2));
  world.background = new THREE.Color('white');
  const controls = Object.assign(new THREE.TrackballControls(camera, canvas), {staticMoving: true, rotateSpeed: 3});
  const draw = () => renderer.render(world, camera);
  controls.addEventListener('change', draw);
  renderer.setAnimationLoop(() => controls.update());
  // The controls remember where on the page the canvas is, and drawing more above it moves it.
  canvas.addEventListener('pointerenter', () => controls.handleResize());
  const fit = () => {
    renderer.setDrawingBufferSize(canvas.clientWidth, canvas.clientHeight, devicePixelRatio);
    camera.aspect = canvas.clientWidth / canvas.clientHeight;
    camera.updateProjectionMatrix();
    controls.handleResize();
    draw();
  };
  new ResizeObserver(fit).observe(canvas);
  const shown = new THREE.Group();
  world.add(shown);
  return scene => {
    shown.traverse(part => part.geometry?.dispose());
    shown.clear().add(...Object.entries(SIDE_COLORS).map(([side, carbon]) => ballsAndSticks(THREE, scene[side], carbon)));
    const points = [scene.query, scene.target].flatMap(({positions, elements}) =>
      elements.map((_, ball) => new THREE.Vector3().fromArray(positions, 3 * ball)));
    const {center, radius} = new THREE.Sphere().setFromPoints(points);
    const narrow = Math.min(1, canvas.clientWidth / canvas.clientHeight);
    const distance = (radius + 1) / Math.sin(FIELD_OF_VIEW * Math.PI / 360) / narrow;
    Object.assign(camera, {near: distance / 50, far: 20 * distance});
    camera.position.copy(center).z += distance;
    camera.up.set(0, 1, 0);
    controls.target.copy(center);
    controls.update();
    fit();
  };
}

/** One canvas for all scenes, since a browser allows a page few WebGL contexts. */
function viewer(scenes) {
  const canvas = element('canvas', {role: 'img', 'aria-label': 'The chosen superposition in 3D'});
  const buttons = scenes.map(({similarity, queryId, targetId}) => element('button', {},
    element('b', {}, similarity.toFixed(3)),
    element('span', {class: 'query'}, queryId), element('span', {class: 'target'}, targetId)));
  loadThree().then(THREE => {
    const show = stage(THREE, canvas);
    const choose = chosen => {
      show(scenes[chosen]);
      buttons.forEach((button, i) => button.setAttribute('aria-pressed', i === chosen));
    };
    buttons.forEach((button, i) => button.addEventListener('click', () => choose(i)));
    choose(0);
  }).catch(() => canvas.replaceWith(element('p', {class: 'notice'}, 'This browser cannot draw in 3D. It needs WebGL 2.')));
  return element('div', {class: 'viewer'}, canvas, element('div', {}, ...buttons));
}
