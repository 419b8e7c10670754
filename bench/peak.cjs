// Preloaded, writes the process's peak memory in bytes to descriptor 3.
const { existsSync, readFileSync, writeSync } = process.getBuiltinModule('node:fs');

process.on('exit', () => {
  // On Linux, `maxRSS` starts from the size of the parent.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const kibibytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  writeSync(3, String(kibibytes * 1024));
});
