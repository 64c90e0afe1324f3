import { Type } from "typebox";
import { PAYER_ID } from "../../../codes/rosters/roster.js";
import { LONGEST_PAYER_NAME } from "../../../edits/payers/listing.js";
import { directoryOf } from "../../../intake/payer-directory.js";
import { currentReferences } from "../../../store/codes/references.js";
import { toPage } from "../../../store/search.js";
import type { Routes } from "../../api.js";
import { NOT_AUDITED } from "../../audit.js";
import { CLOSED, ClaimType, Items, Nullable, Text } from "../../fields.js";
import { ListOf, pageParameters, pageRequest, toList } from "../../lists.js";

export const listingFields = {
  name: Nullable(Type.String({ description: "As it was given or imported, or else the title of its profile." })),
  aliases: Items(Type.String(), "Other ids under which claims may be sent to it, in capitals."),
  claimTypes: Nullable(Items(ClaimType, "The claims that it takes. Null for all.")),
};

export const givenListingFields = {
  name: Type.Optional(
    Nullable(
      Type.String({
        pattern: "^ *[^\\s\\u0000-\\u001f][^\\u0000-\\u001f]*$",
        maxLength: LONGEST_PAYER_NAME,
        description: "Once any payer has one, the edit `payer.unknown` is on. Null clears it.",
      }),
    ),
  ),
  aliases: Type.Optional(
    Nullable(
      Type.Array(Type.String({ pattern: PAYER_ID.source }), {
        maxItems: 1000,
        description: "Claims sent under these go out under the payer's id. None may be another payer's id or alias.",
      }),
    ),
  ),
  claimTypes: Type.Optional(Nullable(Items(ClaimType, "The claims that it takes. Null or an empty list allows all."))),
};

export const ListingSchema = Type.Object({ payerId: Type.String({ description: "In capitals." }), ...listingFields });

const search = {
  operationId: "searchPayerDirectory",
  summary: "Search the payers that are served",
  description: "Where several plans share an id, `name` is the one that matched.",
  tags: ["Payers"],
  querystring: Type.Object(
    { q: Type.Optional(Text("Part of an id, an alias or a name, in any case.")), ...pageParameters },
    CLOSED,
  ),
  response: { 200: ListOf(ListingSchema, "By payer id.") },
};

export const payerDirectoryRoutes: Routes = async (app, { services }) => {
  app.get("/payer-directory", { schema: search, config: NOT_AUDITED }, async ({ query }) => {
    const { limit, after = "" } = pageRequest(query, (text) => (PAYER_ID.test(text) ? text : undefined));
    const { listings } = await currentReferences(services.db);
    const found = directoryOf(listings, services.profiles).search(query.q ?? "");
    const page = toPage(
      found.filter(({ payerId }) => payerId > after),
      limit,
      ({ payerId }) => payerId,
    );
    return toList(page, ({ payerId, name, aliases, claimTypes }) => ({ payerId, name, aliases, claimTypes }));
  });
};
