#pragma once

#include <QJsonObject>
#include <QStringList>

namespace billhook::stripe {

struct Expansions {
    QList<QJsonObject> objects{}; ///< Of the mirrored kinds, at any depth, the innermost first.
    QStringList cutLists{};       ///< The fields whose lists of such objects say `has_more`.
};

/// What a bare object holds of other objects. For an event, only what stands in place of an id: its prices,
/// discounts and lists always come with it, and an imported event should do what its webhook does.
Expansions expansionsIn(const QJsonObject& record);

} // namespace billhook::stripe
