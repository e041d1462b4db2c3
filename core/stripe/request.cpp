#include "stripe/request.h"

#include <QJsonArray>
#include <QUrl>

namespace billhook::stripe {
namespace {

void addField(QByteArrayList& fields, const QByteArray& name, const QJsonValue& value)
{
    if (value.isObject()) {
        const QJsonObject object = value.toObject();
        for (auto field = object.begin(); field != object.end(); ++field) {
            const QByteArray key = QUrl::toPercentEncoding(field.key());
            addField(fields, name.isEmpty() ? key : name + "%5B" + key + "%5D", *field);
        }
    } else if (value.isArray()) {
        const QJsonArray array = value.toArray();
        for (qsizetype i = 0; i < array.size(); ++i)
            addField(fields, name + "%5B" + QByteArray::number(i) + "%5D", array[i]);
    } else {
        // Not QUrlQuery, which leaves `+` to be read as a space.
        fields << name + '=' + QUrl::toPercentEncoding(value.toVariant().toString());
    }
}

} // namespace

QString segment(const QString& id)
{
    return QUrl::toPercentEncoding(id);
}

QString asMetadata(const QString& text)
{
    constexpr qsizetype longest = 500;
    const bool splitsPair = text.size() > longest && text.at(longest).isLowSurrogate();
    return text.left(splitsPair ? longest - 1 : longest);
}

QByteArray formEncoded(const QJsonObject& params)
{
    QByteArrayList fields;
    addField(fields, {}, params);
    return fields.join('&');
}

} // namespace billhook::stripe
