#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Today's API, or the one from before 2025-03-31.
enum class Shape { Current, Legacy };

constexpr auto currentVersion = "2026-12-16.endive";
constexpr auto legacyVersion = "2024-06-20";

/// A resource, list or event in full, as Stripe would send it. `shape` applies to events alone.
QJsonObject render(const ObjectStore& store, const Resource& resource, Shape shape = Shape::Current);

/// Turns rendered JSON into the older shape.
QJsonObject inLegacyShape(const ObjectStore& store, QJsonObject json);

/// Expands one path of `expand`, such as `data.latest_invoice.customer`, in rendered JSON.
QJsonObject expanded(const ObjectStore& store, const QJsonObject& json, const QString& path);

Resource listOf(const Resources& data, const QString& url, bool hasMore = false);

} // namespace billhook::sandbox
