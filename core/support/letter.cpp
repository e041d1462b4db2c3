#include "support/letter.h"

#include "base/text.h"

#include <QRegularExpression>

namespace billhook {

QString letterTo(const QString& customerName, QStringList paragraphs)
{
    // A customer with no name is labelled by an email or an id, and neither makes a greeting.
    const QString name = customerName.contains('@') ? QString() : unlessTechnical(customerName.simplified());
    paragraphs.removeAll(QString());
    paragraphs.prepend(name.isEmpty() ? Text::tr("Hello,") : Text::tr("Hello %1,").arg(name));
    paragraphs << Text::tr("If you have any questions, just reply to this message.");
    return paragraphs.join("\n\n");
}

QString unlessTechnical(const QString& text)
{
    static const QRegularExpression id(R"(\b[a-z]+_\w)");
    return text.contains(id) ? QString() : text;
}

} // namespace billhook
