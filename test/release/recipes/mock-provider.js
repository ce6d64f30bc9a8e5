// An OpenID Connect provider for one public client. It insists on PKCE, and takes each code once.
import { createHash, generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const CLIENT_ID = 'trails';

const FORM = `<!doctype html><meta name="viewport" content="width=device-width"><title>Example ID</title>
  <form method="post">
    <button name="answer" value="allow">Allow</button>
    <button name="answer" value="deny">Deny</button>
  </form>`;

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });

function idToken(issuer) {
  const now = Math.floor(Date.now() / 1000);
  const claims = { iss: issuer, aud: CLIENT_ID, sub: '1', name: 'Ada', iat: now, exp: now + 600 };
  const signed = [{ alg: 'RS256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
}

/**
 * Starts the provider on `localhost`, which is another site than the app's `127.0.0.1`. A test may set
 * `knowsUser` to skip the form, and `state` to send back a wrong one. `exchanges` counts token requests.
 */
export async function startProvider() {
  const requestsByCode = new Map();
  const provider = { knowsUser: false, state: undefined, exchanges: 0 };

  function authorize(query, answer, response) {
    if (!answer) return response.writeHead(200, { 'content-type': 'text/html' }).end(FORM);
    const callback = new URL(query.get('redirect_uri'));
    callback.searchParams.set('state', provider.state ?? query.get('state'));
    if (answer === 'allow') {
      const code = randomUUID();
      requestsByCode.set(code, query);
      callback.searchParams.set('code', code);
    } else callback.searchParams.set('error', 'access_denied');
    response.writeHead(303, { location: callback.href }).end();
  }

  function exchange(form) {
    provider.exchanges++;
    const query = requestsByCode.get(form.get('code'));
    requestsByCode.delete(form.get('code'));
    const challenge = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    const isValid =
      query?.get('code_challenge') === challenge &&
      query.get('code_challenge_method') === 'S256' &&
      query.get('redirect_uri') === form.get('redirect_uri') &&
      form.get('client_id') === CLIENT_ID;
    if (!isValid) return { error: 'invalid_grant' };
    return {
      access_token: randomUUID(),
      token_type: 'Bearer',
      expires_in: 600,
      id_token: idToken(provider.issuer),
    };
  }

  const server = createServer(async (request, response) => {
    const { issuer } = provider;
    const { pathname, searchParams } = new URL(request.url, issuer);
    const form = new URLSearchParams(await text(request));
    const send = (body) =>
      response
        .writeHead(body.error ? 400 : 200, {
          'content-type': 'application/json',
          'access-control-allow-origin': '*',
        })
        .end(JSON.stringify(body));

    if (pathname === '/.well-known/openid-configuration') {
      send({
        issuer,
        authorization_endpoint: `${issuer}/authorize`,
        token_endpoint: `${issuer}/token`,
      });
    } else if (pathname === '/authorize') {
      authorize(searchParams, provider.knowsUser ? 'allow' : form.get('answer'), response);
    } else if (pathname === '/token') send(exchange(form));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(provider, {
    issuer: `http://localhost:${server.address().port}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  });
}
