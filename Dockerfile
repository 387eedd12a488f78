FROM node:26-bookworm-slim AS build
WORKDIR /source
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
# The image holds what the package holds, with the dependencies of the lock.
RUN npm run build \
  && npm pack --ignore-scripts \
  && mkdir /pecan \
  && tar --extract --file pecan-*.tgz --strip-components=1 --directory /pecan \
  && cp package-lock.json /pecan
WORKDIR /pecan
RUN npm ci --omit=dev --omit=optional --ignore-scripts --no-audit --no-fund

FROM node:26-bookworm-slim
RUN apt-get update \
  && apt-get install -y --no-install-recommends chromium \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node -m 700 /data
WORKDIR /pecan
COPY --from=build /pecan ./
RUN chmod +x dist/pecan.js && ln -s /pecan/dist/pecan.js /usr/local/bin/pecan

# The browser opens only Pecan's own pages, with scripts and requests off, and the container is its sandbox.
ENV PECAN_DATA=/data PECAN_CHROME_SANDBOX=off TZ=America/Chicago
USER node
VOLUME /data
ENTRYPOINT ["pecan"]
EXPOSE 4280
CMD ["serve", "--host", "0.0.0.0"]
