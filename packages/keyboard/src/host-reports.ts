/* Keyboards that the visual viewport may not show, and that the host reports itself. */

interface VirtualKeyboard extends EventTarget {
  overlaysContent: boolean;
  boundingRect: DOMRect;
}

const virtualKeyboardOf = (host: Window): VirtualKeyboard | undefined =>
  (host.navigator as { virtualKeyboard?: VirtualKeyboard }).virtualKeyboard;

const PLUGIN_EVENTS = [
  'keyboardWillShow',
  'keyboardDidShow',
  'keyboardWillHide',
  'keyboardDidHide',
];

/** The keyboard's height, as Capacitor's or Cordova's plugin last reported it. */
let pluginHeight = 0;
let restingSize: [width: number, height: number] | undefined;

/** Notes the window's size before a keyboard: a web view may shrink before the plugin reports. */
export function noteRestingSize({ innerWidth, innerHeight }: Window): void {
  if (!pluginHeight) restingSize = [innerWidth, innerHeight];
}

/** Follows the keyboard events of Capacitor, Cordova and the VirtualKeyboard API. */
export function listenToHost(host: Window, didChange: () => void, signal: AbortSignal): void {
  const didReport = ({ type, keyboardHeight }: Event & { keyboardHeight?: unknown }): void => {
    if (!restingSize) noteRestingSize(host);
    const height = Number(keyboardHeight);
    pluginHeight = type.endsWith('Show') && height > 0 && height < Infinity ? height : 0;
    didChange();
  };
  for (const type of PLUGIN_EVENTS) host.addEventListener(type, didReport, { signal });
  virtualKeyboardOf(host)?.addEventListener('geometrychange', didChange, { signal });
}

/** The keyboard's reported height, and how much of it lies over a viewport `shown` pixels high. */
export function reportedKeyboard(host: Window, shown: number): [height: number, over: number] {
  if (pluginHeight) {
    const [width, height] = restingSize!;
    // Turned on its side, the screen is about as high as it was wide.
    const lost = (width === host.innerWidth ? height : width) - shown;
    return [pluginHeight, Math.max(pluginHeight - Math.max(lost, 0), 0)];
  }
  const keyboard = virtualKeyboardOf(host);
  // Only the height: Android Chrome has reported the rect in the wrong coordinates.
  const height = keyboard?.overlaysContent ? keyboard.boundingRect.height : 0;
  return [height, height];
}
