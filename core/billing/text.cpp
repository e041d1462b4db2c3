#include "billing/text.h"

namespace billhook {

Audience& audience()
{
    thread_local Audience ofThread = Audience::Person;
    return ofThread;
}

QLocale textLocale()
{
    QLocale usual;
    const bool isEnglish = usual.language() == QLocale::English || usual.language() == QLocale::C;
    return audience() == Audience::Person || isEnglish ? usual : QLocale(QLocale::English);
}

QString textLanguage()
{
    return Text::tr("en", "the code of this language");
}

QString inSentence(const QString& label)
{
    // German nouns keep their capital.
    return textLanguage() == u"de" ? label : label.toLower();
}

} // namespace billhook
