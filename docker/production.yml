# Adds TLS to docker-compose.yml, and requires what real users need. See docs/guides/run-in-production.md.
services:
  identity:
    ports: !reset []
    environment:
      IDENTITY_PUBLIC_URL: ${IDENTITY_PUBLIC_URL:?give the https address that users will see}
      IDENTITY_SECRET_KEY: ${IDENTITY_SECRET_KEY:?make one with openssl rand -base64 32}
      IDENTITY_SMTP_URL: ${IDENTITY_SMTP_URL:?give a mail server, so that people can recover their accounts}
      IDENTITY_MAIL_FROM: ${IDENTITY_MAIL_FROM:?give the sender of that mail}
      IDENTITY_TRUSTED_PROXIES: 172.30.87.0/28
      JAVA_TOOL_OPTIONS: -Xmx1g
    networks: [default, proxy]

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports:
      - "80:80"
      - "443:443"
    environment:
      IDENTITY_PUBLIC_URL: ${IDENTITY_PUBLIC_URL}
    volumes:
      - ./docker/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    networks: [proxy]
    depends_on: [identity]

# Only the proxy and the service are on this network, so its addresses can be trusted.
networks:
  proxy:
    ipam:
      config:
        - subnet: 172.30.87.0/28

volumes:
  certificates:
