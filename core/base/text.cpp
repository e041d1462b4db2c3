#include "base/text.h"

namespace billhook {

Audience& audience()
{
    thread_local Audience ofThread = Audience::Person;
    return ofThread;
}

QLocale textLocale()
{
    if (audience() == Audience::Person)
        return {};
    QLocale plain = QLocale::c();
    plain.setNumberOptions(QLocale::DefaultNumberOptions); // 1,000 and not 1000
    return plain;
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
