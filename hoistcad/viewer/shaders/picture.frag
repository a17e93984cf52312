// Makes the picture from the layers that surface.frag wrote: light, edges, hatching, and what shows through.
uniform sampler2D solid, solidDepth, ghost, ghostDepth, selected, selectedDepth, palette;
uniform bool hasGhost, hasSelected;
uniform float pixel;   // mm
uniform float range;   // mm between the depths 0 and 1
uniform float ratio;   // pixels for each CSS pixel

const int CUT = 8192, FIELDS = 7680, FIELD_TAGS = 16, SELECTED = 128; // as in model.js
const vec3 INK = vec3(0.07, 0.09, 0.12);
const vec3 HIGHLIGHT = vec3(0.93, 0.2, 0.62);

struct Spot { vec3 normal; int tag; float depth; };

float depthAt(sampler2D depths, ivec2 at) {
  return range * texelFetch(depths, clamp(at, ivec2(0), textureSize(depths, 0) - 1), 0).r;
}

Spot spotAt(sampler2D layer, sampler2D depths, ivec2 at) {
  vec4 bytes = floor(255.0 * texelFetch(layer, clamp(at, ivec2(0), textureSize(layer, 0) - 1), 0) + 0.5);
  vec2 flattened = bytes.xy / 127.0 - 1.0;
  float square = dot(flattened, flattened);
  return Spot(vec3(2.0 * flattened, 1.0 - square) / (1.0 + square), int(bytes.z + 256.0 * bytes.w), depthAt(depths, at));
}

// The bands of a field's colour scale have tags of their own, but are one piece.
int pieceOf(int tag) {
  return tag >= FIELDS && tag < CUT ? tag - tag % FIELD_TAGS : tag;
}

// 1 where two pieces meet or the depth jumps; less along a crease.
float border(Spot a, Spot b) {
  if (pieceOf(a.tag) != pieceOf(b.tag)) return 1.0;
  if (a.tag == 0) return 0.0;
  float slope = 1.0 / max(min(a.normal.z, b.normal.z), 0.08);
  if (abs(a.depth - b.depth) > 2.5 * pixel * slope + 0.05) return 0.9;
  return 0.75 * (1.0 - smoothstep(0.72, 0.88, dot(a.normal, b.normal)));
}

float edge(sampler2D layer, sampler2D depths, ivec2 at, Spot here) {
  return max(border(here, spotAt(layer, depths, at + ivec2(1, 0))), border(here, spotAt(layer, depths, at + ivec2(0, 1))));
}

// How much of the sky the surroundings hide, from 0 to 1.
float enclosure(ivec2 at, Spot here) {
  float sum = 0.0;
  for (int i = 0; i < 12; i++) {
    float angle = 2.39996 * float(i), reach = ratio * (1.5 + 1.1 * float(i));
    ivec2 away = ivec2(reach * vec2(cos(angle), sin(angle)));
    vec3 to = vec3(vec2(away), (here.depth - depthAt(solidDepth, at + away)) / pixel);
    float far = length(to) + 0.01;
    sum += max(dot(to, here.normal) / far - 0.2, 0.0) / (1.0 + far / (60.0 * ratio));
  }
  return sum / 12.0;
}

vec3 shaded(Spot spot) {
  int piece = spot.tag % CUT;
  vec4 entry = texelFetch(palette, ivec2(piece % 128, piece / 128), 0);
  int marks = int(255.0 * entry.a + 0.5), hatching = marks % SELECTED;
  vec3 colour = mix(entry.rgb, HIGHLIGHT, marks >= SELECTED ? 0.85 : 0.0);
  if ((spot.tag & CUT) != 0) {
    float along = gl_FragCoord.x + (hatching % 2 == 0 ? gl_FragCoord.y : -gl_FragCoord.y);
    bool hatch = mod(along, floor(ratio * float(6 + hatching % 3))) < 0.75 * ratio;
    return mix(colour, vec3(1.0), 0.16) * (hatch ? 0.7 : 1.0);
  }
  vec3 n = spot.normal, key = normalize(vec3(-0.35, 0.7, 0.62));
  float light = 0.54 + 0.48 * max(dot(n, key), 0.0) + 0.2 * max(dot(n, normalize(vec3(0.7, -0.1, 0.7))), 0.0);
  if (piece >= FIELDS) return colour * sqrt(min(light, 1.0)); // so that the colours stay those of the scale
  return colour * light + 0.16 * pow(max(dot(n, normalize(key + vec3(0.0, 0.0, 1.0))), 0.0), 28.0);
}

vec4 over(vec4 below, vec3 colour, float opacity) {
  return mix(below, vec4(min(colour, 1.0), 1.0), opacity);
}

void main() {
  ivec2 at = ivec2(gl_FragCoord.xy);
  float ink = min(0.25 + 0.33 * ratio, 0.95);
  Spot here = spotAt(solid, solidDepth, at);
  vec4 picture = vec4(0.0);
  if (here.tag != 0) picture = over(picture, shaded(here) * (1.0 - 0.85 * enclosure(at, here)), 1.0);
  picture = over(picture, INK, ink * edge(solid, solidDepth, at, here));
  if (hasGhost) {
    Spot glass = spotAt(ghost, ghostDepth, at);
    if (glass.depth <= here.depth + 0.01) {
      if (glass.tag != 0) picture = over(picture, shaded(glass), (glass.tag & CUT) != 0 ? 0.45 : 0.2);
      picture = over(picture, vec3(0.1, 0.22, 0.35), 0.55 * ink * edge(ghost, ghostDepth, at, glass));
    }
  }
  if (hasSelected) {
    Spot found = spotAt(selected, selectedDepth, at);
    if (found.tag != 0 && found.tag != here.tag) picture = over(picture, shaded(found), (here.tag & CUT) != 0 ? 0.2 : 0.55);
    picture = over(picture, 0.45 * HIGHLIGHT, ink * edge(selected, selectedDepth, at, found));
  }
  gl_FragColor = picture;
}
