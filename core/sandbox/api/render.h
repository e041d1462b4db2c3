#pragma once

#include "sandbox/api/api_version.h"
#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// The versions that an account speaks unless a request or a webhook endpoint names another.
struct Versions {
    ApiVersion answers{};
    ApiVersion events{};
};

/// A resource or list in full, as Stripe would send it. Events are in `version` too.
QJsonObject render(const ObjectStore& store, const Resource& resource, const ApiVersion& version = {});
QJsonObject renderEvent(const ObjectStore& store, const Resource& event, const ApiVersion& version);

/// The fields that every object of a kind has, with their defaults.
const QJsonObject& shapeOf(const QString& kind);

/// Expands one path of `expand`, such as `data.latest_invoice.customer`, in rendered JSON. With
/// `knowsOlderFields`, the path may also go through a field that only an older version has.
QJsonObject expanded(const ObjectStore& store, const QJsonObject& json, const QString& path,
                     const ApiVersion& version, bool knowsOlderFields);

Resource listOf(const Resources& data, const QString& url, bool hasMore = false);
/// A recurring price, to be shown as the plans API has it.
Resource asPlan(Resource price);
/// A card payment method, to be shown as the sources API has it.
Resource asCard(const Resource& method);

} // namespace billhook::sandbox
