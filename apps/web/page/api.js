// Talks to the server.

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {string} url
 * @property {"solve" | "check"} kind
 * @property {"queued" | "running" | "done" | "cancelled" | "failed"} status
 * @property {string} [phase]
 * @property {number} [ahead]
 * @property {string} [name]
 * @property {string | null} [variant]
 * @property {number} [vertices]
 * @property {number} [edges]
 * @property {number | null} [lower_bound]
 * @property {number | null} [upper_bound]
 * @property {string[]} [theorems]
 * @property {number} [seconds]
 * @property {string} [result]
 * @property {string} [proof_covers]
 * @property {boolean} [has_picture]
 * @property {string} [read_as]
 * @property {string[]} [notes]
 * @property {boolean} [valid]
 * @property {boolean} [weighted]
 * @property {string} [rejection]
 * @property {string} [error]
 */

export class Refusal extends Error {
  /** @param {number} status 0 if the server did not answer @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * The token is kept in a cookie, so that pictures and links to files carry it too.
 * @param {string} token
 */
export function keepToken(token) {
  const secure = location.protocol === "https:" ? "; Secure" : "";
  document.cookie = `uncross_token=${token.replace(/[^!-~]|;/g, "")}; Path=/; SameSite=Strict; Max-Age=2592000${secure}`;
}

/**
 * @param {string} path @param {Blob | string} [body] @param {string} [method] @returns {Promise<any>}
 */
export async function ask(path, body, method = body === undefined ? "GET" : "POST") {
  const token = /uncross_token=([^;]+)/.exec(document.cookie);
  const headers = new Headers(token ? { Authorization: `Bearer ${token[1]}` } : {});
  if (body !== undefined) headers.set("Content-Type", "application/octet-stream");
  const silence = () => {
    throw new Refusal(0, "the server does not answer");
  };
  const response = await fetch(`/api/${path}`, { method, headers, body }).catch(silence);
  const answer = await response.json().catch(silence);
  if (!response.ok) throw new Refusal(response.status, answer.error);
  return answer;
}
