import { fact } from "../../facts.js";
import type { PinModel } from "../model.js";

export const SIZE = "pin.diameter pin.length?";
export const ALLOWANCE = `${SIZE} pin.taper? interference? hole.runout? hole.bottomGap?`;
export const STUB = "pin.standard pin.diameter pin.stub? recess? nutSeat?";
export const ANGLES = `${SIZE} pin.taper? pin.angleTolerance? hole.length? hole.angleTolerance?`;

export const pinFact = fact<PinModel>;
