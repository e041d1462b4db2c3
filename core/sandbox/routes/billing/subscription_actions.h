#pragma once

#include "sandbox/api/params.h"
#include "sandbox/billing/collection.h"

// Cancelling, pausing and resuming, for their routes and for previews of them.
namespace billhook::sandbox {

Resource cancelNow(ObjectStore& store, Resource subscription, bool prorates, bool invoicesNow,
                   const Collection& collection);
Resource pauseAsAsked(ObjectStore& store, Resource subscription, const Params& params,
                      const Collection& collection);
Resource resumeAsAsked(ObjectStore& store, const Resource& subscription, const Params& params,
                       bool isPreview);

} // namespace billhook::sandbox
