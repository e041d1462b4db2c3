#pragma once

#include "billing/words/timeline.h"

namespace billhook {

/// What one event means to someone in support.
struct News {
    QString text{};
    Tone tone = Tone::Neutral;
    QString detail{};
};

/// `verb` is the last word of the event's type. The text is empty if there is no more to say than
/// plainNews().
News newsOf(const Object& object, const QString& verb, const std::optional<Object>& before,
            const Catalog& catalog);
/// `Invoice updated`
News plainNews(const Record& record, const QString& verb);

} // namespace billhook
