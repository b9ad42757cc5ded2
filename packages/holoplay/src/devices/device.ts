import { requireName } from "@p5-atelier/core";
import { requireLayout, type QuiltLayout } from "../optics/quilt";
import { isRecord, parseCalibration, type Calibration } from "../optics/calibration";
import type { CalibrationSource } from "../optics/calibration";
import { presets, type Preset, type PresetName } from "./presets";

/** A display, in the service's terms. A connected one carries every field that it reported. */
export interface Device {
  hwid: string;
  hardwareVersion: string;
  index: number;
  state: string;
  windowCoords: number[];
  buttons: number[];
  defaultQuilt: {
    quiltX: number;
    quiltY: number;
    tileX: number;
    tileY: number;
    quiltAspect: number;
  };
  /** As the service or `options.device` gave it. A preset has none. */
  calibration?: object;
  /** Degrees. */
  viewCone: number;
  /** True unless the service reports this display as connected. */
  virtual: boolean;
  /** Why the search found nothing, such as `Device not found`. */
  reason?: string;
}

const NOT_FOUND = "Device not found";
const NOT_CALIBRATED = "Device calibration not found";

function deviceOfPreset({ hardwareVersion, quilt, cone }: Omit<Preset, "screen">): Device {
  return {
    hwid: "virtual",
    hardwareVersion,
    index: 0,
    state: "ok",
    windowCoords: [0, 0],
    buttons: [0, 0, 0, 0],
    defaultQuilt: {
      quiltX: quilt.width,
      quiltY: quilt.height,
      tileX: quilt.columns,
      tileY: quilt.rows,
      quiltAspect: quilt.aspect,
    },
    viewCone: cone,
    virtual: true,
  };
}

function deviceOfCalibration(calibration: Calibration): Device {
  const { serial, screenW, screenH, viewCone } = calibration;
  const alike = Object.values(presets).filter(
    ({ screen }) => screen[0] === screenW && screen[1] === screenH,
  );
  const known =
    alike.find((each) => each.serial && serial.startsWith(`LKG-${each.serial}`)) ?? alike.at(0);
  const quilt = { ...presets.portrait.quilt, aspect: screenW / screenH };
  const device = deviceOfPreset(known ?? { ...presets.portrait, hardwareVersion: "custom", quilt });
  const hwid = serial || device.hwid;
  return { ...device, hwid, calibration, viewCone: viewCone ?? device.viewCone };
}

/** The device that a preset's name or a calibration stands for. */
export function chooseDevice(where: string, choice: PresetName | CalibrationSource): Device {
  if (typeof choice === "object" || (typeof choice === "string" && choice.includes("{"))) {
    return deviceOfCalibration(parseCalibration(choice));
  }
  const reported = Object.values(presets).find((each) => each.hardwareVersion === choice);
  const names = Object.keys(presets) as PresetName[];
  return deviceOfPreset(reported ?? presets[requireName(where, "device", choice, names)]);
}

export function layoutOf({ defaultQuilt }: Pick<Device, "defaultQuilt">): QuiltLayout {
  const { quiltX: width, quiltY: height, tileX: columns, tileY: rows, quiltAspect } = defaultQuilt;
  return requireLayout("holoplay", { width, height, columns, rows, aspect: quiltAspect });
}

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A reported device, with whatever it left out taken from its calibration or its model. */
function readDevice(fields: Record<string, unknown>): Device | undefined {
  if (fields.state === "nocalibration") return undefined;
  const calibration = attempt(() => parseCalibration(fields.calibration as object));
  const model = Object.values(presets).find((it) => it.hardwareVersion === fields.hardwareVersion);
  const guess = calibration ? deviceOfCalibration(calibration) : model && deviceOfPreset(model);
  const reported = attempt(() => {
    const { defaultQuilt: given } = fields;
    const parsed: unknown = typeof given === "string" ? JSON.parse(given) : given;
    const defaultQuilt = parsed as Device["defaultQuilt"];
    return layoutOf({ defaultQuilt }) && defaultQuilt;
  });
  const defaultQuilt = reported ?? (calibration && guess?.defaultQuilt);
  if (!defaultQuilt) return undefined;
  return {
    ...(guess ?? deviceOfPreset(presets.portrait)),
    ...fields,
    defaultQuilt,
    virtual: false,
  };
}

/** The first usable display in the service's list, or the reason why there is none. */
export function firstDevice(list: unknown): Device | string {
  const displays = (Array.isArray(list) ? list : [])
    .filter(isRecord)
    .filter(({ hardwareVersion }) => hardwareVersion !== "thirdparty");
  return displays.map(readDevice).find(Boolean) ?? (displays.length ? NOT_CALIBRATED : NOT_FOUND);
}
