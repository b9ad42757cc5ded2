import P5 from "p5";
import { FramebufferMethods } from "./index.js";
import "@p5-atelier/core";
type Methods = FramebufferMethods<P5.Framebuffer>;
declare global {
    var createMultiBuffer: Methods["createMultiBuffer"];
    var createPingPong: Methods["createPingPong"];
    var createShaderChain: Methods["createShaderChain"];
    var createPicker: Methods["createPicker"];
}
