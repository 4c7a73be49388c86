// electron-builder's configuration. `npm run dist` builds the installers for the current system.
import type { Configuration, FileAssociation } from 'electron-builder';

function association(ext: string, name: string): FileAssociation {
  return { ext, name, description: name, mimeType: `application/x-${ext}`, role: 'Viewer' };
}

const SQLITE = 'node_modules/better-sqlite3';

/**
 * What runs: dist/, into which every other package is bundled, and SQLite with the binaries for one
 * system. Each system gets the whole list, since one that only excludes is read as "all but these".
 */
function filesFor(system: 'linux' | 'win32' | 'darwin'): string[] {
  const others = ['linux', 'linuxmusl', 'win32', 'darwin'].filter((each) => each !== system);
  return [
    'dist/**',
    'LICENSE',
    '!dist/cli.js',
    '!dist/.*',
    '!node_modules/{node,node-*}{,/**}',
    `!${SQLITE}/{deps,src,build}{,/**}`,
    `!${SQLITE}/prebuilds/{${others.join(',')}}-*`,
  ];
}

const repository = process.env.GITHUB_REPOSITORY;

const config: Configuration = {
  appId: 'org.backhoe.app',
  productName: 'Backhoe',
  artifactName: 'backhoe-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release', buildResources: 'assets' },
  // A Debian package must name a home page. Built outside GitHub, it gets a reserved name.
  extraMetadata: {
    homepage: repository ? `https://github.com/${repository}` : 'https://backhoe.invalid',
    // A Linux desktop finds the window's icon and launcher by this name.
    desktopName: 'backhoe-desktop.desktop',
  },
  // The default AppImage runtime needs FUSE 2, which Ubuntu has not installed since 22.04.
  toolsets: { appimage: '1.0.3' },
  icon: 'assets/icon.png',
  // SQLite's binaries use Node-API, so the same ones serve Node and Electron.
  npmRebuild: false,
  electronLanguages: ['en-US', 'en'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    grantFileProtocolExtraPrivileges: false,
    // Changing a fuse breaks the signature, without which a Mac with Apple silicon will not run it.
    resetAdHocDarwinSignature: true,
  },
  fileAssociations: [
    association('backhoe', 'Backhoe scenario'),
    association('backhoe-run', 'Backhoe run'),
    association('backhoe-drill', 'Backhoe drill'),
    association('backhoe-attempt', 'Backhoe drill attempt'),
  ],
  linux: {
    target: ['deb', 'AppImage'],
    syncDesktopName: true,
    executableName: 'backhoe-desktop',
    category: 'Education',
    maintainer: 'The Backhoe authors',
    synopsis: 'A routing simulator for training network operators',
    files: filesFor('linux'),
  },
  win: { target: 'nsis', files: filesFor('win32') },
  // electron-builder registers file types only in an installation for all users.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  mac: {
    // One for Apple silicon and one for Intel. Each holds SQLite's binaries for both.
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    category: 'public.app-category.education',
    files: filesFor('darwin'),
  },
};

export default config;
