"use client";

import { Button, Card, Dialog } from "..";
import { CARD_SIZE, Intro } from "./Intro";

export function Deletion({ onDelete }: { onDelete: () => void }) {
  const action = (
    <Dialog.root>
      <Dialog.trigger>
        <Button tone="danger" look="outline">
          Delete workspace
        </Button>
      </Dialog.trigger>
      <Dialog.content>
        <Dialog.title>Delete this workspace?</Dialog.title>
        <Dialog.description>
          Its projects and builds are deleted too. You can’t undo this.
        </Dialog.description>
        <Dialog.footer>
          <Dialog.close>
            <Button tone="neutral" look="outline">
              Keep it
            </Button>
          </Dialog.close>
          <Dialog.close>
            <Button tone="danger" onClick={onDelete}>
              Delete
            </Button>
          </Dialog.close>
        </Dialog.footer>
      </Dialog.content>
    </Dialog.root>
  );
  return (
    <Card.root tone="danger" size={CARD_SIZE}>
      <Intro title="Danger zone" action={action}>
        Remove the workspace for all its members.
      </Intro>
    </Card.root>
  );
}
