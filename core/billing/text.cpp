#include "billing/text.h"

namespace billhook {

Audience& audience()
{
    thread_local Audience ofThread = Audience::Person;
    return ofThread;
}

QLocale textLocale()
{
    return audience() == Audience::Person ? QLocale() : QLocale::c();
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
