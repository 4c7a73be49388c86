import type { Section } from '../../router/labelled.ts';
import type { Router } from '../../router/protocol.ts';
import type { Controller } from './controller.ts';
import { inspectController } from './inspect.ts';

interface ControllerHolder {
  readonly controller: Controller | undefined;
}

/** It forwards as the controller tells it, and takes no part in routing. */
export class ControlledRouter implements Router<never> {
  private readonly node: number;
  private readonly protocol: ControllerHolder;

  constructor(node: number, protocol: ControllerHolder) {
    this.node = node;
    this.protocol = protocol;
  }

  start(): void {}
  receive(): void {}
  portDown(): void {}
  portUp(): void {}
  portChanged(): void {}
  drainChanged(): void {}

  inspect(): Section[] {
    const { controller } = this.protocol;
    return controller ? inspectController(controller) : [];
  }

  metricTo(destination: number): number | undefined {
    return this.protocol.controller?.hopsBetween(this.node, destination);
  }
}
