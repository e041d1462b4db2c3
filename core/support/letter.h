#pragma once

#include <QStringList>

namespace billhook {

/// The paragraphs between a greeting and a closing line. Empty paragraphs are left out.
QString letterTo(const QString& customerName, QStringList paragraphs);

/// Empty if the text has an id in it, as a plan's has where its product is not known.
QString unlessTechnical(const QString& text);

} // namespace billhook
