export type Level = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'critical' | 'off';

export interface LogEvent {
  /** Milliseconds from the page's start to the call. */
  elapsed: number;
  /** Milliseconds from 1970 to the call. */
  time: number;
  level: Level;
  name: string;
  message: string;
  /** Empty below `error`, unless an argument was an Error. */
  stack: string;
}

/** Each `{}` in the message takes an argument; the others follow it. They become text only if the level is on. */
export type Log = (message: unknown, ...args: unknown[]) => void;

export interface Logger {
  readonly name: string;
  /** Its own level, or else its nearest ancestor's. Setting null inherits again. */
  get level(): Level;
  set level(level: Level | null);
  trace: Log;
  debug: Log;
  info: Log;
  warn: Log;
  error: Log;
  critical: Log;
  isEnabled(level: Level): boolean;
  /** Its messages, and those of loggers whose names start with its name and a dot, go there too. */
  addAppender(appender: Appender): void;
  removeAppender(appender: Appender): void;
  flush(): Promise<boolean>;
}

/** The one logger of this name. The root, with no name, starts at `info` with the console's appender. */
export function getLogger(name?: string): Logger;

export interface Appender {
  level: Level;
  /** Resolves with whether all that was to be stored is: in memory, where the browser denies its storage. */
  flush(): Promise<boolean>;
  /** The same, after which it takes no more. */
  stopAndFlush(): Promise<boolean>;
}

export interface AppenderOptions {
  level?: Level;
  /** With `{elapsed}`, `{date}`, `{time}`, `{level}`, `{name}` and `{message}`. */
  pattern?: string;
  encoder?: 'plain' | 'json' | ((event: LogEvent) => string);
}

/** The one appender of the console. */
export function consoleAppender(options?: AppenderOptions): Appender;

/** Your own appender. */
export function callbackAppender(
  write: (line: string, event: LogEvent) => void,
  options?: AppenderOptions & { flush?: () => unknown },
): Appender;

/** Keeps the most recent lines: 200 unless told. */
export function ringAppender(options?: AppenderOptions & { capacity?: number }): Appender & { lines(): string[] };

/** Takes another appender's work out of the frame. Past 10,000 waiting events, unless told, the oldest are dropped. */
export function asyncAppender(
  inner: Appender,
  options?: { level?: Level; capacity?: number },
): Appender & { readonly dropped: number };

export interface StoredLog extends Appender {
  /** Whether any of this visit's lines could not be stored. */
  readonly incomplete: boolean;
  /** The visits that are kept, the oldest first. */
  read(): Promise<{ id: string; text: string; incomplete: boolean }[]>;
  /** Hands them to the user as a file, and resolves with its text. */
  download(): Promise<string>;
}

export interface StoredLogOptions extends AppenderOptions {
  /** The app's. */
  version?: string;
  /** How many page loads to keep. Default: 5. */
  visits?: number;
  /** The most characters of one visit. Default: 1,000,000. */
  size?: number;
  /** The characters held back before a write. Default: 16,000. */
  buffer?: number;
}

/** The one stored log of this name. Only the first call's version and sizes count. */
export function storedLog(name: string, options?: StoredLogOptions): StoredLog;

/** Flushes every appender of every logger. */
export function flush(): Promise<boolean>;
export function stopAndFlush(): Promise<boolean>;

/** Logs `console.*`, uncaught errors and rejected promises, and the particle engine's warnings. Without options, all three. */
export function capture(options?: { console?: boolean; errors?: boolean; warnings?: boolean }): void;

/** `{x, y}` and `{x, y, z}` count as vectors, and `{r, g, b, a}` as a colour. */
export type Value = number | string | boolean | readonly (Value | null)[] | { readonly [key: string]: Value | null };

type Kind<T> = T extends number ? number : T extends boolean ? boolean : T extends string ? string : T;
/** A default of `0` or `true` stands for any number or boolean; a union of choices stays one. */
type Widened<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? Kind<T> : T) & Kind<T> : never;

export interface Field<T extends Value = Value> {
  default: T;
  label?: string;
  min?: number;
  max?: number;
  /** What a slider moves by. A whole step allows only whole numbers. */
  step?: number;
  choices?: readonly T[];
  /** False keeps it out of the form. */
  shown?: boolean;
}

export interface Declaration<Values> {
  // With `Field<Values[K]>`, a default of `true` would be taken for the field's only value.
  fields: { [K in keyof Values]: Omit<Field, 'default' | 'choices'> & { default: Values[K]; choices?: readonly Values[K][] } };
  /** Default: 1. */
  version?: number;
  /** By the version that each leads to. It gets only what the player changed, and changes that or returns what to keep. */
  migrations?: Record<number, (values: Record<string, any>) => Record<string, any> | void>;
}

export interface Section<Values> {
  get<K extends keyof Values>(key: K): Values[K];
  set<K extends keyof Values>(key: K, value: Values[K]): void;
  /** One setting, or without a key the whole section. */
  reset(key?: keyof Values): void;
  /** A fieldset of the browser's own controls, which stays in step with the settings. */
  form(): HTMLFieldSetElement;
}

export interface Change {
  section: string;
  key: string;
  value?: Value;
  /** Whether another tab made it. */
  remote: boolean;
}

export interface Settings {
  /** The saved value, or else the default, or else the fallback. Only a declared section vouches for its type. */
  get<T extends number | boolean | string, Found extends Kind<T> | T = Widened<T>>(section: string, key: string, fallback: T): Found;
  get<T extends Value>(section: string, key: string, fallback: T): T;
  get(section: string, key: string): Value | undefined;
  /** Saves at once. */
  set(section: string, key: string, value: Value): void;
  /** Never touches a saved value. */
  setDefault(section: string, key: string, value: Value): void;
  isSaved(section: string, key: string): boolean;
  /** Call it before using the section: it migrates what older versions saved. */
  declare<Values>(section: string, declaration: Declaration<Values>): Section<Values>;
  reset(section: string, key?: string): void;
  resetAll(): void;
  /** False once the storage has refused anything. */
  readonly persistent: boolean;
  /** What was found damaged or from a newer version. It is never overwritten. */
  keptAside(): { section: string; key: string; reason: string; text: string }[];
  /** What the player changed, as JSON or as Godot's ConfigFile. */
  export(format?: 'json' | 'cfg'): string;
  /** Takes either form, and returns why each value that was left out was. */
  import(content: string | ArrayBuffer | Uint8Array): string[];
  addEventListener(type: 'change', listener: (event: CustomEvent<Change>) => void, options?: AddEventListenerOptions): void;
  removeEventListener(type: 'change', listener: (event: CustomEvent<Change>) => void): void;
}

export interface LineStyle {
  /** Any CSS colour. Default: green. */
  color?: string;
  /** In CSS pixels on the screen, whatever the view. Default: 2. */
  width?: number;
  /** How long it stays. Default: one frame, or with an id until it is removed. */
  seconds?: number;
  /** Replaces an earlier line with this id. */
  id?: string;
}

export type Point3d = readonly number[] | Float32Array | Float64Array | { x: number; y: number; z: number };

/** Debug lines. A style given as text is a colour. */
export interface Lines {
  /** False removes every line, and makes every call return before it reads an argument. */
  enabled: boolean;
  line(x1: number, y1: number, x2: number, y2: number, style?: LineStyle | string): void;
  arrow(x1: number, y1: number, x2: number, y2: number, style?: LineStyle | string): void;
  rect(x: number, y: number, width: number, height: number, style?: LineStyle | string): void;
  circle(x: number, y: number, radius: number, style?: LineStyle | string): void;
  line3d(from: Point3d, to: Point3d, style?: LineStyle | string): void;
  arrow3d(from: Point3d, to: Point3d, style?: LineStyle | string): void;
  /** Whether there was a line with this id. */
  remove(id: string): boolean;
  clear(): void;
  /** Sets the view as a 2D context's transform: `[a, b, c, d, e, f]`, or a DOMMatrix. */
  setTransform(transform: readonly number[] | Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>): void;
  /** 16 numbers, column by column. */
  setViewProjection(matrix: readonly number[] | Float32Array | Float64Array): void;
  /** Outlines these shapes of the stage, and no others; without an argument, all. */
  outline(kinds?: { emission?: boolean; visibility?: boolean; colliders?: boolean; attractors?: boolean }): void;
  destroy(): void;
}

/** Lines over a canvas, or over a stage of `motes.js`. `units: 'canvas'` counts in the canvas's own pixels. */
export function createLines(
  target: HTMLCanvasElement | { stats(): unknown },
  options?: { enabled?: boolean; units?: 'css' | 'canvas' },
): Lines;

/** The one set of settings of this app. */
export function openSettings(app: string): Settings;

export interface Crash {
  /** Whether it ended while on screen without a word: killed, or out of memory. */
  died: boolean;
  /** Its first uncaught error, with the stack trace; empty if it had none. */
  error: string;
  /** The id of its stored log. */
  visit: string;
  environment: Record<'app' | 'version' | 'browser' | 'system' | 'gpu' | 'screen', string>;
  log: string;
}

export interface Crashes {
  /** The latest visit that died or hit an uncaught error. Only one later visit is told. */
  readonly previous: Crash | null;
  /** The app's stored log, which the root logger now writes to. */
  readonly log: StoredLog;
  /** What is off in this browser; empty when all works. */
  readonly limits: string;
  flush(): Promise<boolean>;
}

/** Resolves once a crash from then on would be noticed. */
export function watchCrashes(options: { app: string; version?: string }): Promise<Crashes>;

export type Anchor = 'top-left' | 'top' | 'top-right' | 'left' | 'center' | 'right' | 'bottom-left' | 'bottom' | 'bottom-right';
export type ThemeName = 'default' | 'dark' | 'light' | 'neon' | 'retro' | 'minimal' | 'solarized';
export type ThemeRole = 'background' | 'text' | 'muted' | 'accent' | 'border' | 'good' | 'warning' | 'bad';
/** A name, or CSS colours of your own over a base. */
export type Theme = ThemeName | ({ base?: ThemeName } & Partial<Record<ThemeRole, string>>);
export type Preset = 'none' | 'minimal' | 'essential' | 'performance' | 'memory' | 'rendering' | 'system' | 'display' | 'full';
export type MonitorValue = number | string | boolean | number[] | null;

/** Lengths are CSS pixels. */
export interface PanelSettings {
  title?: string;
  visible?: boolean;
  /** A key such as `'F3'` or `'Ctrl+Shift+D'`, or the name of an action. */
  key?: string;
  /** Milliseconds between readings, for widgets that have none of their own. */
  interval?: number;
  anchor?: Anchor;
  /** Its top left corner, in place of the anchor. */
  position?: [x: number, y: number] | null;
  margin?: number;
  padding?: number;
  spacing?: number;
  width?: number;
  maxHeight?: number;
  border?: number;
  radius?: number;
  font?: string;
  fontSize?: number;
  textShadow?: boolean;
  zIndex?: number;
  draggable?: boolean;
  collapsible?: boolean;
  /** The names of the folded sections. */
  collapsed?: string[];
  clickThrough?: boolean;
  theme?: Theme | null;
}

export interface OverlaySettings extends Omit<PanelSettings, 'theme'> {
  version?: number;
  theme?: Theme;
  preset?: Preset;
  /** Ids or categories, on top of the preset. */
  monitors?: string[];
  /** Milliseconds between readings, by monitor. */
  intervals?: Record<string, number>;
  exportKey?: string;
  exportFile?: string;
  /** Whether a tap with three fingers toggles it. */
  touch?: boolean;
  /** The key of each named action. */
  actions?: Record<string, string>;
  labels?: { visible?: boolean; anchor?: Anchor };
  panels?: Record<string, PanelSettings>;
}

export interface OverlayOptions extends OverlaySettings {
  /** A stage of `motes.js`; null lets go of it. */
  stage?: { stats(): unknown } | null;
  /** Another engine's context, whose draw calls and memory are counted from now on. */
  gl?: WebGLRenderingContext | WebGL2RenderingContext | null;
  audio?: BaseAudioContext | null;
  paused?: boolean;
  /** Applied as by `apply`, so that saved settings do not load. */
  settings?: OverlaySettings | string;
}

/** What is fixed when an overlay is made. */
export interface NewOverlayOptions extends OverlayOptions {
  /** Whose settings store keeps the saved settings. */
  app?: string;
  /** What they are saved under. */
  name?: string;
  /** By default true on localhost, from a file, or with `?debug` in the address. */
  debug?: boolean;
  /** Does nothing at all unless `debug`. */
  debugOnly?: boolean;
}

interface WidgetBase {
  label: string;
  id?: string;
  /** Such as `'{.1} ms'`, `'{bytes}'`, `'{count}'` or `'{time.1}'`. */
  format?: string;
  interval?: number;
  /** Colours, CSS or roles of the theme, for values from each number up. */
  thresholds?: { from?: number; color: ThemeRole | (string & {}) }[];
  /** Shows the row, and calls its getter, only while this holds. */
  when?: () => unknown;
}

export type Widget = WidgetBase &
  (
    | { type?: 'text'; value: () => unknown }
    | { type: 'progress' | 'graph'; value: () => number | null | undefined; min?: number; max?: number }
    | { type: 'conditional'; value: () => unknown; whenTrue?: string; whenFalse?: string }
    | { type: 'timer'; value?: () => number }
    | { type: 'vector'; value: () => ArrayLike<number> | { x: number; y: number; z?: number } }
    | { type: 'log'; logger?: string; lines?: number }
  );

interface Widgets {
  /** Adds a row, or replaces the one with its id. */
  add(widget: Widget): this;
  /** The text that a widget shows; null where there is none with this id. */
  find(id: string): string | null;
  remove(id: string): boolean;
  clear(): void;
}

export interface PanelSection extends Widgets {
  collapsed: boolean;
}

export interface Panel extends Widgets {
  set(settings: PanelSettings): this;
  snapshot(): Required<PanelSettings>;
  /** The section of this name, made if need be. */
  section(name: string): PanelSection;
  sections(): string[];
  removeSection(name: string): boolean;
}

export interface LabelOptions {
  seconds?: number;
  color?: ThemeRole | (string & {});
  anchor?: Anchor;
}

interface OverlayEvents {
  /** Whether the panel now exists. */
  panel: boolean;
  /** Whether the monitor is now enabled. */
  monitor: boolean;
  /** The name is a panel's, or empty for the whole overlay. */
  visibility: boolean;
  /** The exported text. */
  export: string;
}

export interface Overlay {
  visible: boolean;
  paused: boolean;
  toggle(): void;
  set(options: OverlayOptions): void;

  monitors(): { id: string; category: string; label: string; enabled: boolean }[];
  /** A monitor, a category or a preset. */
  enable(name: string): void;
  disable(name: string): void;
  register(monitor: {
    id: string;
    value: () => unknown;
    label?: string;
    category?: string;
    format?: string;
    interval?: number;
    graph?: boolean;
  }): void;
  unregister(id: string): boolean;
  /** Any monitor's value now; null for "n/a". */
  read(id: string): MonitorValue;
  /** Those of the enabled monitors. */
  values(): Record<string, MonitorValue>;
  /** Gives a built-in monitor the game's own value. */
  supply(id: string, value: MonitorValue | (() => MonitorValue | undefined)): void;
  begin(phase: 'update' | 'draw'): void;
  end(phase: 'update' | 'draw'): void;

  /** The panel of this name, made if need be. */
  panel(name: string, settings?: PanelSettings): Panel;
  panels(): string[];
  removePanel(name: string): boolean;
  clearPanels(): void;

  setLabel(id: string, text: unknown, options?: LabelOptions): void;
  removeLabel(id: string): boolean;
  clearLabels(): void;

  /** Takes `'json'`, `'txt'`, `'csv'`, or a file name that ends in one. */
  export(file?: string): string;
  download(file: string): void;
  /** Without a callback, as downloads. Returns a function that stops it. */
  exportEvery(seconds: number, file: string, callback?: (text: string) => void): () => void;

  snapshot(): OverlaySettings;
  apply(settings: OverlaySettings | string): void;
  /** To the settings store, or with a name as a download. */
  save(file?: string): void;
  /** From the settings store, a URL or a file. Resolves with whether there were any. */
  load(source?: string | URL | Blob): Promise<boolean>;
  /** Deletes the saved settings. */
  forget(): void;

  /** Its own cost; the times are milliseconds of script a frame. */
  stats(): { frames: number; averageTime: number; longestTime: number; reads: number; writes: number };
  addEventListener<T extends keyof OverlayEvents>(
    type: T,
    listener: (event: CustomEvent<{ name: string; value: OverlayEvents[T] }>) => void,
    options?: AddEventListenerOptions,
  ): void;
  removeEventListener(type: keyof OverlayEvents, listener: (event: CustomEvent) => void): void;
  destroy(): void;
}

/** A private overlay. F1 toggles it. */
export function createOverlay(options?: NewOverlayOptions): Overlay;
/** The page's shared overlay, made if need be. Once it is there, the options act as in `set`. */
export function getOverlay(options?: NewOverlayOptions): Overlay;
/** Sets a label of the shared overlay. */
export function setLabel(id: string, text: unknown, options?: LabelOptions): void;

export interface MotesOverlayElement extends HTMLElement {
  /** Null while the element is in no page. */
  readonly overlay: Overlay | null;
  preset: string;
  monitors: string;
  theme: string;
  anchor: string;
  paused: boolean;
}

declare global {
  interface HTMLElementTagNameMap {
    'motes-overlay': MotesOverlayElement;
  }
}

export type FeedbackText =
  | 'title' | 'hint' | 'description' | 'placeholder' | 'category' | 'bug' | 'suggestion' | 'other' | 'severity' | 'low' | 'medium'
  | 'high' | 'contact' | 'screenshot' | 'input' | 'state' | 'notice' | 'noticeCrash' | 'noticeInput' | 'review' | 'delete' | 'deleted'
  | 'notDeleted' | 'optOut' | 'off' | 'undo' | 'send' | 'close' | 'sending' | 'sent' | 'saved' | 'unsaved' | 'refused' | 'dropped'
  | 'download' | 'waiting' | 'crashed' | 'report';

type Picture = HTMLCanvasElement | OffscreenCanvas | HTMLImageElement | ImageBitmap | ImageData | Blob | string | null | undefined;

export interface FeedbackOptions {
  /** A collector's URL, or a Sentry DSN. Without one, the player can download reports. */
  endpoint?: string;
  projectKey?: string;
  /** What the queue and the player's choices are stored under; by default the project key. */
  app?: string;
  version?: string;
  build?: string;
  /** By default the stage's canvas, or else the page's first. */
  canvas?: HTMLCanvasElement | null;
  /** A stage of `motes.js`, which the form pauses. */
  stage?: { stats(): unknown } | null;
  /** The game's own screenshot. Text is a data URL. */
  screenshot?: () => Picture | Promise<Picture>;
  /** The game's values, such as `scene` and `position`. */
  context?: () => Record<string, unknown>;
  /** A dump that is made and sent only if the player ticks it. */
  state?: () => unknown;
  key?: string;
  hint?: 'none' | 'hint' | 'button';
  pause?: boolean;
  contact?: boolean;
  severity?: boolean;
  recordInput?: boolean;
  theme?: Theme;
  texts?: Partial<Record<FeedbackText, string>>;
}

export interface Delivery {
  /** `saved` is tried again; so is `unsaved`, but only while the page is open. */
  status: 'sent' | 'saved' | 'unsaved' | 'refused' | 'dropped';
  id: string;
  reason: string;
}

export interface Feedback {
  open(): void;
  close(): void;
  readonly isOpen: boolean;
  /** Saved. While it is true nothing is offered, recorded or sent, and the queue is empty. */
  optedOut: boolean;
  /** Resolves after the first try. */
  submit(report: { description: string; category?: 'bug' | 'suggestion' | 'other'; extra?: unknown }): Promise<Delivery>;
  /** Resolves with whether the collector deleted this player's reports. */
  deleteReports(): Promise<boolean>;
  /** Hands the undelivered reports to the player. */
  download(): void;
  addEventListener(type: Delivery['status'], listener: (event: CustomEvent<Delivery>) => void, options?: AddEventListenerOptions): void;
  addEventListener(type: 'open' | 'close' | 'pause' | 'resume', listener: (event: Event) => void, options?: AddEventListenerOptions): void;
  removeEventListener(type: string, listener: (event: CustomEvent) => void): void;
  destroy(): void;
}

/** A form that F8 opens, and the queue that delivers its reports. */
export function createFeedback(options?: FeedbackOptions): Feedback;
