import type { Name, NamedNetwork } from "../../tables/problems";

export function endsOf({ nodes, from, to }: NamedNetwork, link: number): [Name, Name] {
  return [nodes.names[from[link]], nodes.names[to[link]]];
}
