// The handler that most apps begin with. It believes each payload, and `check-handler` fails it.
import { serve, setTier, tierOfPrice } from "./app.ts";

serve((event): void => {
  switch (event.type) {
    case "customer.subscription.created":
    case "customer.subscription.updated":
    case "customer.subscription.deleted": {
      const { status, items, metadata } = event.data.object;
      const pays = ["trialing", "active", "past_due"].includes(status);
      setTier(metadata.user_id, (pays && tierOfPrice[items.data[0].price.id]) || "free");
    }
  }
});
