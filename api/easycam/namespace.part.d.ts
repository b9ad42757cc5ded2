import { AngleMode, Sketch, Renderer, P5Class } from "@p5-atelier/core";
type Vector = number[];
type Input$1 = ArrayLike<number>;
declare const Vec3: {
    assert: (target?: unknown) => Vector;
    isScalar: (value: unknown) => value is number;
    add: (a: Input$1, b: Input$1 | number, target?: Vector) => Vector;
    mult: (a: Input$1, b: Input$1 | number, target?: Vector) => Vector;
    magSq: (a: Input$1) => number;
    mag: (a: Input$1) => number;
    dot: (a: Input$1, b: Input$1) => number;
    cross: (a: Input$1, b: Input$1, target?: Vector) => Vector;
    angle: (a: Input$1, b: Input$1) => number;
    mix: (a: Input$1, b: Input$1, t: number, target?: Vector) => Vector;
};
type VectorLike = ArrayLike<number> | {
    x: number;
    y: number;
    z: number;
};
type Viewport = number[];
interface Lens {
    isOrthographic: boolean;
    left: number;
    right: number;
    top: number;
    bottom: number;
}
type Quaternion = number[];
type RotationDefinition = {
    axis: ArrayLike<number>;
    angle: number;
} | {
    rotation: ArrayLike<number>;
    normalize?: boolean;
} | {
    angles_xyz: ArrayLike<number>;
};
type Input = ArrayLike<number>;
declare const Rotation: {
    assert: (target?: unknown) => Quaternion;
    identity: () => Quaternion;
    applyToVec3: (rotation: Input, vector: Input, target?: Vector) => Vector;
    applyToRotation: (a: Input, b: Input, target?: Quaternion) => Quaternion;
    slerp: (a: Input, b: Input, t: number, target?: Quaternion) => Quaternion;
    create: (definition: RotationDefinition, target?: Quaternion) => Quaternion;
};
declare class DampedAction {
    value: number;
    damping: number;
    action: (value: number) => void;
    constructor(action: (value: number) => void);
    get active(): boolean;
    addForce(force: number): void;
    update(): boolean;
    stop(): void;
}
declare const EVENT_NAMES: readonly [
    "start",
    "change",
    "rest"
];
type CameraEvent = (typeof EVENT_NAMES)[number];
declare class MotionEvents<Camera> {
    isAwake: boolean;
    add(name: CameraEvent, call: (camera: Camera) => void): void;
    remove(name: CameraEvent, call: (camera: Camera) => void): void;
    clear(): void;
    report(camera: Camera, hasMoved: boolean, isBusy: boolean): void;
}
type Angles = [
    yaw: number,
    pitch: number,
    roll: number
];
type Range = readonly [
    min: number,
    max: number
];
declare class OrbitRules {
    isTurntable: boolean;
    yawRange?: Range;
    pitchRange?: Range;
    centerBounds?: readonly [
        min: Vector,
        max: Vector
    ];
    up: Vector;
    setUp(up: Vector): void;
    anglesTowards(direction: Vector, poleYaw: number): Angles;
    anglesOf(rotation: Quaternion): Angles;
    rotationAt([yaw, pitch, roll]: Angles): Quaternion;
    get usesAngles(): boolean;
    allowedRotation(rotation: Quaternion): Quaternion;
    allowedCenter(center: Vector): Vector;
    orbit(rotation: Quaternion, yawStep: number, pitchStep: number): Quaternion;
    anglesAfter(rotation: Quaternion, previous: Angles): Angles;
    blend(from: Quaternion, to: Quaternion, t: number): Quaternion;
    ease(from: Quaternion, to: Quaternion, t: number): Quaternion;
}
interface CameraState {
    distance: number;
    center: Vector;
    rotation: Quaternion;
}
interface PartialState {
    distance?: number;
    center?: VectorLike;
    rotation?: ArrayLike<number>;
}
interface LiveState extends CameraState {
    copy(target?: object): CameraState;
}
type StatePart = keyof CameraState;
type Clock = () => number;
interface Waypoint extends PartialState {
    duration?: number;
}
interface FlightOptions {
    legDuration?: number;
    loop?: boolean;
}
interface Push {
    velocity: DampedAction;
    force: number;
    timeMs: number;
}
interface InertiaHost {
    rules: OrbitRules;
    liveState(): CameraState;
    isPushed(): boolean;
    takeStep(): void;
}
declare class Inertia {
    constructor(host: InertiaHost);
    get isPushed(): boolean;
    get active(): boolean;
    push(push: Push): void;
    advanceTo(nowMs: number, elapsedMs: number): void;
    advanceBy(elapsedMs: number, nowMs: number): void;
    drop(part: StatePart, velocities: DampedAction[]): void;
}
declare class Interpolation<Value = unknown> {
    default_duration: number;
    active: boolean;
    valA?: Value;
    valB?: Value;
    duration: number;
    action: (from: Value, to: Value, t: number) => void;
    constructor(action: (from: Value, to: Value, t: number) => void, clock?: Clock);
    start(from: Value, to: Value, durationMs?: number, rivals?: readonly {
        stop(): void;
    }[]): Promise<boolean>;
    update(elapsedMs?: number): void;
    interpolate(t: number): void;
    stop(): void;
}
declare abstract class Rig {
    state: LiveState;
    LOOK: Vector;
    UP: Vector;
    distance_min_limit: number;
    distance_min: number;
    distance_max: number;
    protected readonly orbitRules: OrbitRules;
    constructor(initial: PartialState);
    protected abstract currentAngleMode(): AngleMode;
    protected abstract requestUpdate(): void;
    protected abstract dropMomentum(part: StatePart): void;
    getDistance(): number;
    getCenter(): Vector;
    getRotation(): Quaternion;
    getPosition(target?: Vector): Vector;
    getUpVector(target?: Vector): Vector;
    getState(): CameraState;
    getYaw(): number;
    getPitch(): number;
    zoom(amount: number): void;
    panX(x: number): void;
    panY(y: number): void;
    pan(x: number, y: number): void;
    rotateX(radians: number): void;
    rotateY(radians: number): void;
    rotateZ(radians: number): void;
    rotate(axis: VectorLike, radians: number): void;
    setInterpolatedDistance(from: number, to: number, t: number): void;
    setInterpolatedCenter(from: VectorLike, to: VectorLike, t: number): void;
    setInterpolatedRotation(from: ArrayLike<number>, to: ArrayLike<number>, t: number): void;
    setDistanceMin(distance: number): void;
    setDistanceMax(distance: number): void;
    setTurntable(up?: boolean | VectorLike): void;
    setUpAxis(up: VectorLike): void;
    setYawLimits(min: number | null, max?: number): void;
    setPitchLimits(min: number | null, max?: number): void;
    setCenterBounds(min: VectorLike | null, max?: VectorLike): void;
    setGroundPan(isOn?: boolean): void;
    protected allowedDistance(distance: number): number;
    protected placeCenter(center: Vector): void;
    protected placeRotation(rotation: Quaternion): void;
}
type Arrival = Promise<boolean>;
declare abstract class MovingRig extends Rig {
    scale_rotation: number;
    scale_pan: number;
    scale_zoom: number;
    scale_zoomwheel: number;
    state_reset: PartialState;
    state_pushed: PartialState;
    dampedZoom: DampedAction;
    dampedPanX: DampedAction;
    dampedPanY: DampedAction;
    dampedRotX: DampedAction;
    dampedRotY: DampedAction;
    dampedRotZ: DampedAction;
    timedzoom: Interpolation<number>;
    timedPan: Interpolation<Vector>;
    timedRot: Interpolation<Quaternion>;
    protected zoomAnchor?: readonly [
        x: number,
        y: number
    ];
    protected readonly motionEvents: MotionEvents<unknown>;
    protected readonly dampedMotion: Inertia;
    constructor(initial: PartialState, clock?: Clock);
    update(elapsedMs?: number): void;
    isMoving(): boolean;
    stop(): void;
    on(name: CameraEvent, listener: (camera: this) => void): () => void;
    off(name: CameraEvent, listener: (camera: this) => void): void;
    setDistance(distance: number, durationMs?: number): Arrival;
    setCenter(center: VectorLike, durationMs?: number): Arrival;
    setRotation(rotation: ArrayLike<number>, durationMs?: number): Arrival;
    setState(state: PartialState | null | undefined, durationMs?: number): Arrival;
    pushState(): CameraState;
    popState(durationMs?: number): Arrival;
    pushResetState(): CameraState;
    reset(durationMs?: number): Arrival;
    flyThrough(waypoints: readonly Waypoint[], options?: FlightOptions): Arrival;
    setAutoRotate(anglePerSecond: number): void;
    setDamping(damping: number): void;
    setDefaultInterpolationTime(durationMs: number): void;
    setRotationScale(scale: number): void;
    setPanScale(scale: number): void;
    setZoomScale(scale: number): void;
    setWheelScale(scale: number): void;
    getRotationScale(): number;
    getPanScale(): number;
    getZoomScale(): number;
    getWheelScale(): number;
    getZoomMult(): number;
    getPanMult(): number;
    getRotationMult(): number;
    protected isHeld(): boolean;
    protected isPushed(): boolean;
    protected takeDampedStep(): void;
    protected isInTransit(): boolean;
    protected needsUpdate(): boolean;
    protected dropMomentum(part: StatePart): void;
    protected transitionTo(where: string, goal: Partial<CameraState>, durationMs?: number): Arrival;
}
type ProjectionType = "perspective" | "orthographic";
interface ProjectionOptions {
    fov?: number;
    near?: number;
    far?: number;
}
interface Projection extends Pick<ProjectionOptions, "near" | "far"> {
    isOrthographic: boolean;
    slope: number;
}
declare const FORMAT = "p5-atelier/easycam";
interface StateJson extends CameraState {
    format: typeof FORMAT;
    version: number;
}
interface CameraModelOptions extends PartialState {
    viewport?: ArrayLike<number>;
    angleMode?: AngleMode;
    clock?: Clock;
}
interface LookOptions {
    from?: VectorLike;
    duration?: number;
}
interface FitOptions {
    padding?: number;
    duration?: number;
}
interface Ray {
    origin: Vector;
    direction: Vector;
}
declare class CameraModel extends MovingRig {
    viewport: Viewport;
    protected ownProjection?: Projection;
    constructor(options?: CameraModelOptions);
    setViewport(viewport: ArrayLike<number>): void;
    getViewport(): Viewport;
    setProjection(type: ProjectionType | null, options?: ProjectionOptions): void;
    setAngles(yaw: number, pitch: number, durationMs?: number): Arrival;
    lookAt(target: VectorLike, options?: LookOptions | number): Arrival;
    fitBox(corner: VectorLike, opposite: VectorLike, options?: FitOptions | number): Arrival;
    fitSphere(center: VectorLike, radius: number, options?: FitOptions | number): Arrival;
    fitGeometry(geometry: {
        vertices: readonly VectorLike[];
    } | {
        computeFaces(): unknown;
    } | readonly VectorLike[], options?: FitOptions | number): Arrival;
    getRay(x: number, y: number): Ray;
    getScreenPosition(point: VectorLike): Vector;
    toJSON(): StateJson;
    fromJSON(json: string | object, durationMs?: number): Arrival;
    protected currentAngleMode(): AngleMode;
    protected requestUpdate(): void;
    protected pictureFrame(): Viewport;
    protected pictureAspect(): number;
    protected currentLens(): Lens;
}
type Handler = (() => void) | null;
type Listener = ((event: never) => void) & {
    el?: EventTarget;
    ev?: string;
    op?: AddEventListenerOptions | boolean;
};
declare const GESTURES: readonly [
    "mousedown",
    "mouseup",
    "dblclick",
    "wheel",
    "touchstart",
    "touchmove",
    "touchend",
    "keydown",
    "keyup"
];
type Gesture = (typeof GESTURES)[number];
declare class Mouse<Camera extends {
    viewport: Viewport;
} = {
    viewport: Viewport;
}> {
    readonly cam: Camera;
    readonly BUTTON: {
        readonly LMB: 1;
        readonly MMB: 2;
        readonly RMB: 4;
    };
    curr: number[];
    prev: number[];
    dist: number[];
    mwheel: number;
    button: number;
    shiftKey: boolean;
    ismousedown: boolean;
    istouchdown: boolean;
    mouseDragLeft: Handler;
    mouseDragCenter: Handler;
    mouseDragRight: Handler;
    mouseWheelAction: Handler;
    touchmoveSingle: Handler;
    touchmoveMulti: Handler;
    touchmoveTriple?: Handler;
    doubleClickAction: Handler;
    doubleTapAction: Handler;
    mousedown: Listener;
    mouseup: Listener;
    dblclick: Listener;
    wheel: Listener;
    touchstart: Listener;
    touchmove: Listener;
    touchend: Listener;
    keydown: Listener;
    keyup: Listener;
    constructor(camera: Camera);
    get isPressed(): boolean;
    set isPressed(isPressed: boolean);
    insideViewport(x: number, y: number): boolean;
}
type Movement = "rotate" | "pan" | "zoom";
type Switches = Record<Movement, boolean>;
type Binding = Movement | "reset" | readonly Movement[] | (() => void) | null | false;
declare const HANDLER_FIELDS: {
    readonly left: "mouseDragLeft";
    readonly middle: "mouseDragCenter";
    readonly right: "mouseDragRight";
    readonly wheel: "mouseWheelAction";
    readonly oneFinger: "touchmoveSingle";
    readonly twoFingers: "touchmoveMulti";
    readonly threeFingers: "touchmoveTriple";
    readonly doubleClick: "doubleClickAction";
    readonly doubleTap: "doubleTapAction";
};
type Controls = {
    [Gesture in keyof typeof HANDLER_FIELDS]?: Binding;
};
interface InputHost {
    readonly mouse: Mouse;
    canvasSize(): {
        width: number;
        height: number;
    };
    pixelDensity(): number;
    uses(handler: Handler | undefined): boolean;
    hears(gesture: Gesture): boolean;
    gripChanged(): void;
    respond(handler: Handler | undefined, event: Event, focus: readonly number[]): void;
}
declare class PointerInput {
    readonly canvas: HTMLElement;
    isHovering: boolean;
    wasInViewport: boolean;
    constructor(canvas: HTMLElement, host: InputHost);
    doubleClick(event: MouseEvent): void;
    dispose(): void;
    wheel(event: WheelEvent): void;
}
declare const KEY_FORCES: {
    readonly rotateLeft: readonly [
        "rotate",
        "dampedRotY",
        -2.5
    ];
    readonly rotateRight: readonly [
        "rotate",
        "dampedRotY",
        2.5
    ];
    readonly rotateUp: readonly [
        "rotate",
        "dampedRotX",
        2.5
    ];
    readonly rotateDown: readonly [
        "rotate",
        "dampedRotX",
        -2.5
    ];
    readonly rollLeft: readonly [
        "rotate",
        "dampedRotZ",
        -2.5
    ];
    readonly rollRight: readonly [
        "rotate",
        "dampedRotZ",
        2.5
    ];
    readonly panLeft: readonly [
        "pan",
        "dampedPanX",
        -8
    ];
    readonly panRight: readonly [
        "pan",
        "dampedPanX",
        8
    ];
    readonly panUp: readonly [
        "pan",
        "dampedPanY",
        -8
    ];
    readonly panDown: readonly [
        "pan",
        "dampedPanY",
        8
    ];
    readonly zoomIn: readonly [
        "zoom",
        "dampedZoom",
        -3
    ];
    readonly zoomOut: readonly [
        "zoom",
        "dampedZoom",
        3
    ];
};
type KeyAction = keyof typeof KEY_FORCES | "reset";
type KeyMap = Record<string, KeyAction | null>;
declare abstract class ControlledCamera extends CameraModel {
    mouse: Mouse<this>;
    readonly AXIS: {
        readonly YAW: 1;
        readonly PITCH: 2;
        readonly ROLL: 4;
        readonly ALL: 7;
    };
    FIXED_CONSTRAINT: number;
    SHIFT_CONSTRAINT: number;
    DRAG_CONSTRAINT: number;
    protected pointerInput?: PointerInput;
    constructor(options: CameraModelOptions);
    protected get attachedGestures(): Gesture[];
    attachListener(element: EventTarget | null | undefined, type: string, listener: Listener | null | undefined, options?: AddEventListenerOptions | boolean): void;
    detachListener(listener: Listener | null | undefined): void;
    setControls(controls: Controls): void;
    setEnabled(enabled: boolean | Partial<Switches>): void;
    setZoomToCursor(isOn?: boolean): void;
    setKeyboard(keys?: boolean | KeyMap): void;
    setRotationConstraint(yaw?: boolean, pitch?: boolean, roll?: boolean): void;
    removeMouseListeners(): void;
    mouseWheelZoom(): void;
    mouseDragZoom(): void;
    mouseDragPan(): void;
    mouseDragRotate(): void;
    protected listenTo(canvas: HTMLElement, measures: Pick<InputHost, "canvasSize" | "pixelDensity">, gestures?: readonly Gesture[]): void;
    protected isHeld(): boolean;
    protected isPushed(): boolean;
    protected takeDampedStep(): void;
}
interface EasyCamOptions extends PartialState {
    viewport?: ArrayLike<number>;
    offset?: ArrayLike<number>;
}
declare class EasyCam extends ControlledCamera {
    static readonly INFO: {
        LIBRARY: string;
        VERSION: string;
        AUTHOR: string;
        SOURCE: string;
        toString: () => string;
    };
    readonly INFO: {
        LIBRARY: string;
        VERSION: string;
        AUTHOR: string;
        SOURCE: string;
        toString: () => string;
    };
    readonly cam: this;
    P5?: Sketch;
    renderer: Renderer | null;
    graphics: object | null;
    auto_update: boolean;
    camEYE?: Vector;
    camLAT?: Vector;
    camRUP?: Vector;
    constructor(target?: object | null, options?: EasyCamOptions | null);
    get offset(): number[];
    set offset(_offset: ArrayLike<number>);
    setCanvas(target: object | null | undefined): void;
    getCanvas(): Renderer | null;
    attachMouseListeners(target?: object | null): void;
    dispose(): void;
    getAutoUpdate(): boolean;
    setAutoUpdate(isOn: boolean): void;
    setAutoRedraw(isOn?: boolean): void;
    setViewport(viewport: ArrayLike<number>): void;
    setProjection(type: ProjectionType | null, options?: ProjectionOptions): void;
    update(elapsedMs?: number): void;
    apply(target?: object | null): void;
    beginHUD(target?: object | null, width?: number, height?: number): void;
    endHUD(target?: object | null): void;
    protected currentAngleMode(): AngleMode;
    protected requestUpdate(): void;
    protected pictureFrame(): Viewport;
    protected pictureAspect(): number;
    protected currentLens(): Lens;
}
interface CreateEasyCam {
    (options?: EasyCamOptions): EasyCam;
    (target: object | null | undefined, options?: EasyCamOptions): EasyCam;
}
interface EasyCamMethods {
    createEasyCam: CreateEasyCam;
}
declare const createEasyCam: CreateEasyCam;
declare function registerEasyCam(p5: P5Class): void;
declare module "p5" {
    export default interface WithEasyCam extends EasyCamMethods {
    }
    interface p5InstanceExtensions extends EasyCamMethods {
    }
}
declare const Dw: {
    EasyCam: typeof EasyCam;
    DampedAction: typeof DampedAction;
    Interpolation: typeof Interpolation;
    Rotation: {
        assert: (target?: unknown) => Quaternion;
        identity: () => Quaternion;
        applyToVec3: (rotation: ArrayLike<number>, vector: ArrayLike<number>, target?: Vector) => Vector;
        applyToRotation: (a: ArrayLike<number>, b: ArrayLike<number>, target?: Quaternion) => Quaternion;
        slerp: (a: ArrayLike<number>, b: ArrayLike<number>, t: number, target?: Quaternion) => Quaternion;
        create: (definition: RotationDefinition, target?: Quaternion) => Quaternion;
    };
    Vec3: {
        assert: (target?: unknown) => Vector;
        isScalar: (value: unknown) => value is number;
        add: (a: ArrayLike<number>, b: ArrayLike<number> | number, target?: Vector) => Vector;
        mult: (a: ArrayLike<number>, b: ArrayLike<number> | number, target?: Vector) => Vector;
        magSq: (a: ArrayLike<number>) => number;
        mag: (a: ArrayLike<number>) => number;
        dot: (a: ArrayLike<number>, b: ArrayLike<number>) => number;
        cross: (a: ArrayLike<number>, b: ArrayLike<number>, target?: Vector) => Vector;
        angle: (a: ArrayLike<number>, b: ArrayLike<number>) => number;
        mix: (a: ArrayLike<number>, b: ArrayLike<number>, t: number, target?: Vector) => Vector;
    };
    Scalar: {
        mix: (from: number, to: number, t: number) => number;
        smoothstep: (t: number) => number;
        smootherstep: (t: number) => number;
    };
};
export { type Arrival as A, type Binding as B, type CreateEasyCam as C, Dw as D, EasyCam as E, type FitOptions as F, Interpolation as I, type KeyAction as K, type LookOptions as L, type Movement as M, type PartialState as P, type Quaternion as Q, type Ray as R, type StateJson as S, Vec3 as V, type Waypoint as W, type CameraEvent as a, CameraModel as b, type CameraModelOptions as c, type CameraState as d, type Controls as e, DampedAction as f, type EasyCamOptions as g, type FlightOptions as h, type KeyMap as i, type ProjectionOptions as j, type ProjectionType as k, Rotation as l, type RotationDefinition as m, type Switches as n, type Vector as o, type VectorLike as p, createEasyCam as q, registerEasyCam as r };
