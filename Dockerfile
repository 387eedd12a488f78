FROM node:26-bookworm AS build
WORKDIR /pecan
COPY package.json package-lock.json ./
RUN npm ci --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --omit=optional

FROM node:26-bookworm-slim
RUN apt-get update \
  && apt-get install -y --no-install-recommends chromium \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node -m 700 /data
WORKDIR /pecan
COPY --from=build /pecan/package.json ./
COPY --from=build /pecan/node_modules node_modules
COPY --from=build /pecan/dist dist
COPY --from=build /pecan/apps/server/public apps/server/public
COPY --from=build /pecan/apps/server/views apps/server/views
COPY --from=build /pecan/examples examples
COPY --from=build /pecan/libs/rates/data libs/rates/data
COPY --from=build /pecan/libs/record-layouts/data libs/record-layouts/data
COPY --from=build /pecan/libs/employment/data libs/employment/data
COPY --from=build /pecan/libs/reporting/templates libs/reporting/templates
RUN chmod +x dist/pecan.js && ln -s /pecan/dist/pecan.js /usr/local/bin/pecan

# The browser opens only Pecan's own pages, with scripts and requests off, and the container is its sandbox.
ENV PECAN_DATA=/data PECAN_CHROME_SANDBOX=off TZ=America/Chicago
USER node
VOLUME /data
ENTRYPOINT ["pecan"]
EXPOSE 4280
CMD ["serve", "--host", "0.0.0.0"]
