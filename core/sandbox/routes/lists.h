#pragma once

#include "sandbox/routes/routes.h"

namespace billhook::sandbox {

using Filter = std::function<bool(const Resource&)>;

/// A list route that supports only `created`, paging, and `filters`, which match fields of the same name.
Route listing(const QString& path, const QString& kind, const QStringList& filters = {});
Route searching(const QString& path, const QString& kind);

/// One page, newest first.
Resource pageOf(Call& call, const QString& kind, const QStringList& filters, QList<Filter> more = {},
                const QString& customerId = {});
/// One page of a list that is part of another object, in its own order.
Resource pageOf(Call& call, const Resources& all);
/// Shows each element of a page in another form.
Resource viewed(Resource page, const std::function<Resource(const Resource&)>& view);

/// For a parameter such as `created[gte]`, against the field of the same name.
Filter inRange(const Call& call, const char* key);
/// Matches a flag that the call gives, or else `fallback`.
Filter byFlag(const Call& call, const char* key, std::optional<bool> fallback = {});
/// Matches whether the object has the field at all, if the call gives the flag.
Filter byPresence(const Params& flag, const char* key, bool presentIf);
/// Stripe's lists leave out what is on a test clock, unless one of these parameters asks for it.
Filter offTestClocksUnless(const Call& call, const QStringList& parents);

} // namespace billhook::sandbox
