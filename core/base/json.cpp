#include "base/json.h"

#include <QJsonDocument>

namespace billhook {
namespace {

qsizetype lineAt(const QByteArray& text, qsizetype offset)
{
    return QByteArrayView(text).first(std::min(offset, text.size())).count('\n') + 1;
}

void checkDepth(const QByteArray& text)
{
    if (countOf('{', text) + countOf('[', text) <= maxJsonDepth)
        return;
    int depth = 0;
    bool inString = false;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '"')
            inString = !inString;
        else if (inString)
            i += c == '\\' ? 1 : 0;
        else if (c == '}' || c == ']')
            --depth;
        else if ((c == '{' || c == '[') && ++depth > maxJsonDepth)
            throw JsonError(Text::tr("the JSON is nested more than %1 deep").arg(maxJsonDepth),
                            lineAt(text, i));
    }
}

/// What is inside strings counts too, because metadata may hold JSON that is parsed in its turn.
void checkBreadth(const QByteArray& text)
{
    if (text.size() <= maxJsonContainers)
        return;
    const qsizetype shares = (text.size() + maxJsonBytes - 1) / maxJsonBytes;
    if (countOf('[', text) + countOf('{', text) > shares * maxJsonContainers)
        throw JsonError(
            Text::tr("the JSON has more than %1 lists and objects").arg(shares * maxJsonContainers), 1);
    if (countOf(',', text) >= shares * maxJsonValues)
        throw JsonError(Text::tr("the JSON has more than %1 values").arg(shares * maxJsonValues), 1);
}

} // namespace

QJsonObject parseJsonObject(const QByteArray& text)
{
    checkDepth(text);
    checkBreadth(text);
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error == QJsonParseError::IllegalUTF8String)
        throw JsonError(Text::tr("the text is not UTF-8; save it as UTF-8"), lineAt(text, error.offset));
    if (error.error != QJsonParseError::NoError)
        throw JsonError(Text::tr("not valid JSON (%1)").arg(error.errorString()), lineAt(text, error.offset));
    if (!document.isObject())
        throw JsonError(Text::tr("not a JSON object"), 1);
    return document.object();
}

qsizetype countOf(char mark, const QByteArray& text)
{
    const std::string_view all(text.constData(), text.size());
    qsizetype count = 0;
    for (size_t at = all.find(mark); at != std::string_view::npos; at = all.find(mark, at + 1))
        ++count;
    return count;
}

QString compactText(const QJsonObject& json)
{
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QJsonObject textsJson(const QMap<QString, QString>& texts)
{
    QJsonObject json;
    for (auto text = texts.begin(); text != texts.end(); ++text)
        json[text.key()] = *text;
    return json;
}

QMap<QString, QString> textsIn(const QJsonValue& json)
{
    const QJsonObject object = json.toObject();
    QMap<QString, QString> texts;
    for (auto text = object.begin(); text != object.end(); ++text)
        texts[text.key()] = text->toString();
    return texts;
}

QJsonValue orNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonValue orNull(MaybeInstant at)
{
    return at ? QJsonValue(toIso(*at)) : QJsonValue();
}

QJsonValue orNull(std::optional<qint64> number)
{
    return number ? QJsonValue(*number) : QJsonValue();
}

} // namespace billhook
