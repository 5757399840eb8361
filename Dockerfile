# Untested: no image has been built from this file yet.
FROM node:22-bookworm-slim
WORKDIR /app
RUN chown node /app && install -d -o node /data
USER node
COPY --chown=node . .
RUN node bin/storekeep.js build
ENV HOST=0.0.0.0 DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/health').then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["node", "bin/storekeep.js"]
CMD ["start"]
