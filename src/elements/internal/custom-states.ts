/** Adds or removes a custom state, which styles select with `:state(name)`. */
export function toggleState(states: CustomStateSet, name: string, isOn: boolean): void {
  if (isOn) states.add(name);
  else states.delete(name);
}
