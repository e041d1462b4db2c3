#pragma once

#include "sandbox/api/api_version.h"
#include "sandbox/api/params.h"

// What Stripe's API has, whether or not the sandbox does, from resources/sandbox/stripe_api.json.
//
// There a value is "text", "number", "flag", or its choices, as "|a|b". A list has its element, and an object
// its fields, with "*" for any name and "" for a value that may stand in its place. A route or parameter that
// ends in "<DAY" is gone from that day's version on. A field of an answer that ends in "|" can be null, and
// one that ends in "?" can be absent.
namespace billhook::sandbox {

/// Such as `POST /v1/customers/{id}`, of any version.
QStringList stripeRoutes();

/// Refuses, as Stripe does, a route or parameter that the version lacks, and a value of the wrong kind. With
/// no version, those of any will do.
void checkAgainstStripe(const QString& route, const Form& form, const std::optional<ApiVersion>& version);

/// Copies the metadata, and each parameter that has no say in what is billed and that Stripe's object has a
/// field for. resources/sandbox/harmless_parameters.json names them.
void keepParams(const Params& params, Resource& into);

/// Throws for a parameter that no route has read, since it might change what is billed.
void refuseUnread(const QString& route, const Params& params);

} // namespace billhook::sandbox
