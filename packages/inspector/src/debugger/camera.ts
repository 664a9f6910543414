import { CGAffineTransform, CGPoint, CGRect, clamp } from '@uikit-elements/geometry';

/** Degrees. Past this the layers are edge on and cannot be told apart. */
const MAX_ANGLE = 75;
/** Degrees of turn for each pixel dragged: a phone's width turns from one limit to the other. */
const TURN_RATE = 0.35;
/** Multiples of the scale at which the hierarchy fits. */
const MIN_ZOOM = 0.2;
const MAX_ZOOM = 12;
/** The share of the stage that the hierarchy fills before it is zoomed. */
const FILL = 0.88;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/**
 * A parallel projection, so that every layer is a plain 2D transform: nothing needs a compositor
 * layer of its own, text stays sharp, and every engine sorts and hit-tests the planes alike.
 */
export class Camera {
  yaw = 38;
  pitch = -12;
  zoom = 1;
  pan = CGPoint.zero;

  turn(x: number, y: number): void {
    this.yaw = clamp(this.yaw + x * TURN_RATE, -MAX_ANGLE, MAX_ANGLE);
    this.pitch = clamp(this.pitch - y * TURN_RATE, -MAX_ANGLE, MAX_ANGLE);
  }

  move(x: number, y: number): void {
    this.pan = new CGPoint(this.pan.x + x, this.pan.y + y);
  }

  /** Zooms about a point, given from the stage's centre, which stays where it is. */
  magnify(factor: number, { x, y } = CGPoint.zero): void {
    const zoom = clamp(this.zoom * factor, MIN_ZOOM, MAX_ZOOM);
    const growth = zoom / this.zoom - 1;
    this.move((this.pan.x - x) * growth, (this.pan.y - y) * growth);
    this.zoom = zoom;
  }

  /** How far one point of depth shifts a layer within the back plane. */
  get parallax(): CGPoint {
    const yaw = radians(this.yaw);
    return new CGPoint(Math.tan(yaw), -Math.tan(radians(this.pitch)) / Math.cos(yaw));
  }

  /** From the back plane to the stage, about its centre, such that all the rects fit. */
  project(
    layers: readonly { rect: CGRect; z: number }[],
    stage: { width: number; height: number },
  ): CGAffineTransform {
    const [yaw, pitch] = [radians(this.yaw), radians(this.pitch)];
    const shear = Math.sin(yaw) * Math.sin(pitch);
    const turn = new CGAffineTransform(Math.cos(yaw), shear, 0, Math.cos(pitch), 0, 0);
    const { x, y } = this.parallax;
    let extent = CGRect.null;
    for (const { rect, z } of layers) {
      extent = extent.union(rect.offsetBy({ dx: x * z, dy: y * z }).applying(turn));
    }
    if (extent.isEmpty) return turn;
    const fit = FILL * Math.min(stage.width / extent.width, stage.height / extent.height);
    const scale = this.zoom * Math.min(fit, 1.5);
    return turn
      .concatenating([1, 0, 0, 1, -extent.midX, -extent.midY])
      .concatenating([scale, 0, 0, scale, this.pan.x, this.pan.y]);
  }
}
