export const search = {
  searchStore: { needs: "member" },
  searchPlatforms: { needs: "admin" },
};
