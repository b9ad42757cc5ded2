import { P5Class } from "@p5-atelier/core";
import { P as PageMethods, Z as ZinePage, a as Zine, L as Length, S as SizeInput, b as ZineOptions } from "./zine.part.js";
import "p5";
declare function registerZine(p5Class: P5Class): void;
declare const installZine: typeof registerZine;
interface SizeCallOptions {
    dpi?: number;
    unit?: string;
}
interface SizeCall {
    (width?: Length | null, height?: Length | null, options?: SizeCallOptions): void;
    (size: SizeInput, options?: SizeCallOptions): void;
}
interface DropInMembers extends PageMethods {
    cover: ZinePage;
    one: ZinePage;
    two: ZinePage;
    three: ZinePage;
    back: ZinePage;
    all: ZinePage[];
    selfie: Zine["selfie"];
    zinePageSize: SizeCall;
    zinePaperSize: SizeCall;
    changePixelDensity(density: number): void;
    changeTitle(): void;
    printSetting(): void;
    createZine(options?: ZineOptions): Zine;
    createZine(width: Length, height: Length, options?: ZineOptions): Zine;
    createZine(size: string | readonly [
        Length,
        Length
    ], options?: ZineOptions): Zine;
    pWidth: number;
    pHeight: number;
    getZine(): Zine | null;
}
declare module "p5" {
    export default interface WithZine extends DropInMembers {
    }
    interface p5InstanceExtensions extends DropInMembers {
    }
}
declare global {
    interface Window {
        zine?: ZineOptions;
    }
    const cover: ZinePage;
    const one: ZinePage;
    const two: ZinePage;
    const three: ZinePage;
    const back: ZinePage;
    const all: ZinePage[];
    const selfie: Zine["selfie"];
    const zinePageSize: SizeCall;
    const zinePaperSize: SizeCall;
    const changePixelDensity: DropInMembers["changePixelDensity"];
    const changeTitle: DropInMembers["changeTitle"];
    const printSetting: DropInMembers["printSetting"];
    const createZine: DropInMembers["createZine"];
    const getZine: DropInMembers["getZine"];
    const Background: PageMethods["Background"];
    const leftBackground: PageMethods["leftBackground"];
    const rightBackground: PageMethods["rightBackground"];
    const fullPage: PageMethods["fullPage"];
    const leftPage: PageMethods["leftPage"];
    const rightPage: PageMethods["rightPage"];
    const textSet: PageMethods["textSet"];
    const textBox: PageMethods["textBox"];
    const selfieBackground: PageMethods["selfieBackground"];
    const rightCamera: PageMethods["rightCamera"];
    const randomLayout: PageMethods["randomLayout"];
    const gridLayout: PageMethods["gridLayout"];
    const glitchLayout: PageMethods["glitchLayout"];
}
export { type DropInMembers, type SizeCallOptions, installZine, registerZine };
