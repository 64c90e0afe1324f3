import type { VNode } from "preact";
import type { Listing } from "../../api/types.js";
import { inWords } from "../../format.js";
import { Input, textIn } from "../../parts/controls.js";

const CLAIM_TYPES = ["professional", "institutional", "dental"] as const;

/** Only what was changed, so that the rest goes on following its import or its profile. */
export function listingIn(form: FormData, given: Listing | undefined): object {
  const text = textIn(form);
  const name = text("name") ?? null;
  const aliases = (text("aliases") ?? "")
    .split(/[,;]/)
    .map((alias) => alias.trim())
    .filter(Boolean);
  const types = form.getAll("claimTypes");
  if (types.length === 0) throw new Error("Choose at least one type of claim.");
  return {
    ...(name !== (given?.name ?? null) && { name }),
    ...(aliases.join() !== (given?.aliases ?? []).join() && { aliases }),
    ...(types.join() !== (given?.claimTypes ?? CLAIM_TYPES).join() && {
      claimTypes: types.length === CLAIM_TYPES.length ? null : types,
    }),
  };
}

/** What the directory says of a payer. */
export function ListingFields({ listing }: { listing: Listing | undefined }): VNode {
  return (
    <>
      <Input label="Payer name" name="name" given={listing?.name} maxLength={200} />
      <Input
        label="Aliases"
        name="aliases"
        given={listing?.aliases.join(", ")}
        hint="Its other ids, with commas between."
      />
      <fieldset class="choices">
        <legend>Claims that it takes</legend>
        {CLAIM_TYPES.map((type) => (
          <label key={type} class="inline">
            <input
              type="checkbox"
              name="claimTypes"
              value={type}
              defaultChecked={listing?.claimTypes?.includes(type) ?? true}
            />
            {inWords(type)}
          </label>
        ))}
      </fieldset>
    </>
  );
}
