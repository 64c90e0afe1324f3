// Preloaded into the service, to name each environment variable that it asks for.
process.env = new Proxy(process.env, {
  get(env, name) {
    if (typeof name === "string" && /^[A-Z_]+$/.test(name)) process.stderr.write(`asked for ${name}\n`);
    return env[name];
  },
  set: (env, name, value) => Reflect.set(env, name, value),
});
