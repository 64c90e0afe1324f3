import { type Static, Type } from "typebox";
import { listClaims } from "../../../store/claims/claims.js";
import { listSubmissions } from "../../../store/intake/submissions.js";
import { visibilityOf } from "../../access.js";
import type { Routes } from "../../api.js";
import { Choice, CLOSED, Named, Text } from "../../fields.js";
import { byClaim, byId, type List, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { SubmissionSchema, showSubmission } from "../../submission.js";
import { ClaimSchema, showClaim } from "./claims.js";

const search = {
  operationId: "search",
  summary: "Search by a control number that must stay out of URLs",
  description: "Browsers and proxies record URLs, and a patient control number is patient data.",
  tags: ["Claims"],
  body: Type.Object(
    {
      field: Choice(["patientControlNumber", "isa13", "gs06", "st02", "bht03"]),
      value: Text("It must match exactly."),
      ...pageParameters,
    },
    CLOSED,
  ),
  response: {
    200: Type.Unsafe<List<Static<typeof ClaimSchema>> | List<Static<typeof SubmissionSchema>>>({
      description: "Newest first.",
      anyOf: [
        ListOf(Named(ClaimSchema), "For `patientControlNumber`."),
        ListOf(Named(SubmissionSchema), "For the other fields."),
      ],
    }),
  },
};

export const searchRoutes: Routes = async (app, { services }) => {
  app.post("/search", { schema: search }, async (request) => {
    const { body } = request;
    const [visibility, filter] = [visibilityOf(request), { [body.field]: body.value }];
    if (body.field !== "patientControlNumber") {
      return toList(await listSubmissions(services.db, visibility, filter, pageRequest(body, byId)), showSubmission);
    }
    return toList(await listClaims(services.db, visibility, filter, pageRequest(body, byClaim)), showClaim);
  });
};
