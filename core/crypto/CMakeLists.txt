billhook_target(billhook_crypto
  SOURCES
    digest.cpp jwt.cpp rsa_key.cpp sealer.cpp
  HIDES OpenSSL::Crypto)
