import { expect } from 'chai';
import { blendRoles, findWaypoints } from '../../../src/color/variables/blend-roles.js';

const rolesOf = (luminances: Record<string, number>) =>
  Object.fromEntries(
    Object.entries(luminances).map(([role, luminance]) => [
      `--md-sys-color-${role}`,
      { css: `color(srgb-linear ${luminance} ${luminance} ${luminance})`, luminance },
    ]),
  );

const CONTAINER = { 'primary-container': 0.8, 'on-primary-container': 0.03 };
const LIGHT = rolesOf({ surface: 0.95, 'on-surface': 0.01, ...CONTAINER });
const DARK = rolesOf({ surface: 0.01, 'on-surface': 0.8, ...CONTAINER });

describe('blending colour roles', () => {
  it('takes by way of grey only the roles whose text changes from dark to light, or back', () => {
    expect(findWaypoints(LIGHT, LIGHT).size).to.equal(0);
    const waypoints = findWaypoints(LIGHT, DARK);
    expect(waypoints.get('--md-sys-color-surface')).to.eql(['#757575', '#757575']);
    expect(waypoints.get('--md-sys-color-primary')).to.eql(['#000', '#fff']);
    expect(waypoints.get('--md-sys-color-on-primary')).to.eql(['#fff', '#000']);
    expect(waypoints.has('--md-sys-color-primary-container')).to.equal(false);
    expect(findWaypoints(DARK, LIGHT).get('--md-sys-color-primary')).to.eql(['#fff', '#000']);
  });

  it('does not blend a role that is no colour at one end', () => {
    const broken = { ...LIGHT, '--md-sys-color-surface': undefined };
    const name = '--md-sys-color-surface';
    expect(blendRoles(broken, DARK, '0.5')[name]).to.equal(DARK[name]!.css);
    expect(blendRoles(DARK, broken, '0.5')).to.not.have.property(name);
  });
});
