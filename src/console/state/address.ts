import { useEffect, useState } from "preact/hooks";

/** The parts of the address after "#/": a screen's name and one of our ids, never text from a file or a search. */
function current(): string[] {
  return location.hash.match(/[\w-]+/g) ?? [];
}

export function useAddress(): readonly string[] {
  const [address, setAddress] = useState(current);
  useEffect(() => {
    const follow = (): void => setAddress(current());
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  return address;
}

export function go(path: string): void {
  location.hash = path;
}
