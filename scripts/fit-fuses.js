/** The tests package Electron 25, and electron-builder fails on a fuse that a runtime does not have yet. */
export default function fitFuses({ packager }) {
  if (parseInt(packager.info.framework.version) < 29) {
    delete packager.config.electronFuses.grantFileProtocolExtraPrivileges
  }
}
