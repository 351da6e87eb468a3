appId: app.loadmax.desktop
directories:
  output: release
  buildResources: resources
icon: resources/icon.png
artifactName: Loadmax-${version}-${os}-${arch}.${ext}
publish: null

# Everything is bundled by the build, so the package needs no node_modules.
files:
  - out
npmRebuild: false
# The interface is English. The page's `Intl` then defaults to it, so the regional format comes from `Host.locale`.
electronLanguages: [en-US, en]
extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: out/THIRD-PARTY-LICENSES.txt, to: THIRD-PARTY-LICENSES.txt }

fileAssociations:
  - ext: loadmax
    name: Loadmax project
    description: Loadmax project
    mimeType: application/x-loadmax
    role: Editor

beforePack: ./scripts/fit-fuses.js
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature without which Apple silicon starts nothing.
  resetAdHocDarwinSignature: true

win:
  target: [nsis, portable]
nsis:
  oneClick: true
  perMachine: false
  packElevateHelper: false
  artifactName: Loadmax-${version}-setup.${ext}
portable:
  requestExecutionLevel: user
  # Gives each start a folder of its own, so that a second one does not delete the first one's files.
  # The typings say that false does this, but NsisTarget.js shares a folder for anything but true.
  unpackDirName: true
  artifactName: Loadmax-${version}-portable.${ext}

linux:
  target: AppImage
  category: Office
  executableName: loadmax

mac:
  target: dmg
  category: public.app-category.productivity
