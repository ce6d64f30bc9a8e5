/**
 * Dispatches the events of a finger from script, in any engine. Unlike Chromium, it reports every
 * move, however small. The browser does not scroll or click for it. `move` takes the offset from
 * the press, and both methods say whether their touch event was cancelled.
 */
export function imitateTouch(target, [startX, startY]) {
  let point = { clientX: startX, clientY: startY };

  function send(pointerEventType, touchEventType) {
    const init = { bubbles: true, cancelable: true, composed: true };
    const pointer = { ...init, ...point, pointerId: 7, pointerType: 'touch', isPrimary: true };
    target.dispatchEvent(new PointerEvent(pointerEventType, pointer));

    // Desktop browsers have no `TouchEvent` constructor.
    const changedTouches = [{ ...point, identifier: 0 }];
    const touches = touchEventType === 'touchend' ? [] : changedTouches;
    const event = Object.assign(new Event(touchEventType, init), { touches, changedTouches });
    return !target.dispatchEvent(event);
  }

  send('pointerdown', 'touchstart');
  return {
    move([dx, dy]) {
      point = { clientX: startX + dx, clientY: startY + dy };
      return send('pointermove', 'touchmove');
    },
    up: () => send('pointerup', 'touchend'),
  };
}
