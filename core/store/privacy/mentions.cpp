#include "store/privacy/mentions.h"

namespace billhook {
namespace {

QRegularExpression anyWholeOf(QStringList phrases)
{
    std::ranges::sort(phrases, std::greater(), &QString::size);
    // Never matches, so that an empty list finds nothing.
    QStringList patterns{"(?!)"};
    for (const QString& phrase : std::as_const(phrases))
        patterns << QRegularExpression::escape(phrase);
    // In JSON, a line break before a word ends in a letter.
    return QRegularExpression(
        R"((?:(?<!\w)(?<!\w[.+-])|(?<=\\[nt]))(?:)" + patterns.join('|') + R"()(?![.-]?\w))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
}

} // namespace

Person::Person(QStringList names, const QStringList& emails)
    : m_names(std::move(names)),
      m_emails(anyWholeOf(emails)),
      m_sure(anyWholeOf(m_names.filter(" ") + emails)),
      m_any(anyWholeOf(m_names + emails))
{
}

bool Person::isMentionedIn(const QString& text) const
{
    return text.contains(m_sure);
}

QString Person::removedFrom(QString text) const
{
    return text.replace(m_any, "[purged]");
}

} // namespace billhook
